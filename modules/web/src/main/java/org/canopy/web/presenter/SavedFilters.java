package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Manager;
import org.canopy.web.frame.Preferences;
import org.canopy.web.frame.Work;

/** A user's named searches, filters and orders for a table. They work on any bus. */
public final class SavedFilters implements Serializable {
    private final DataPresenter presenter;
    private String name = "";
    private String replacing = "";

    SavedFilters(DataPresenter presenter) {
        this.presenter = presenter;
    }

    public List<String> names() {
        return List.copyOf(preferences().startingWith(prefix()).keySet());
    }

    /** Takes in what an open mask holds. The mask stays open if that cannot be read, and nothing is saved. */
    public void save() {
        if (!presenter.mask().entries().isEmpty()) {
            presenter.mask().apply();
        }
        if (name.isBlank() || !presenter.mask().entries().isEmpty()) {
            return;
        }
        if (names().contains(name.strip()) && !name.strip().equals(replacing)) {
            replacing = name.strip();
            return;
        }
        preferences().set(prefix() + name.strip(), presenter.state().question());
        name = "";
        replacing = "";
        presenter.page().saved();
    }

    /** The name of the filter that the next save would replace, once the user has been told so. Else it is empty. */
    public String replacing() {
        return replacing;
    }

    public void use(String saved) {
        replacing = "";
        presenter.state().ask(preferences().get(prefix() + saved));
        presenter
                .mask()
                .referencesOnBus()
                .forEach((key, reference) -> Notation.wholeNumber(
                                presenter.state().condition(key))
                        .flatMap(id -> namesakeOf(reference.target(), id))
                        .ifPresent(id -> presenter.state().setCondition(key, id.toString())));
    }

    /** A filter on the node Cab of another bus means the node Cab of this one. */
    private <D extends Dto> Optional<Long> namesakeOf(RecordType<D> table, long id) {
        Work work = presenter.page().work();
        Manager<D> manager = presenter.page().managers().of(table);
        Field label = table.labelField();
        return manager.find(work.context(), id).isPresent()
                ? Optional.empty()
                : manager.findEver(work.everywhere(), id)
                        .flatMap(record ->
                                manager
                                        .choices(work.context(), Filter.equal(label.name(), label.valueIn(record)), 1)
                                        .keySet()
                                        .stream()
                                        .findFirst());
    }

    public void delete(String saved) {
        preferences().set(prefix() + saved, "");
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name.replaceAll("\\p{Cc}", " ");
    }

    private String prefix() {
        return "filter." + presenter.type().name() + ".";
    }

    private Preferences preferences() {
        return presenter.page().preferences();
    }
}
