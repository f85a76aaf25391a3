package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.List;
import org.canopy.web.frame.Preferences;

/** A user's named searches, filters and orders for a table. They work on any bus. */
public final class SavedFilters implements Serializable {
    private final DataPresenter presenter;
    private String name = "";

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
        if (!name.isBlank() && presenter.mask().entries().isEmpty()) {
            preferences().set(prefix() + name.strip(), presenter.state().question());
            name = "";
            presenter.page().saved();
        }
    }

    public void use(String saved) {
        presenter.state().ask(preferences().get(prefix() + saved));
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
