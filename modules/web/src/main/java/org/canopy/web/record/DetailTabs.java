package org.canopy.web.record;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Source;

/** Finds a record's tabs from the declared references. */
@ApplicationScoped
public class DetailTabs {
    @Inject
    Work work;

    @Inject
    Tables tables;

    @Inject
    Managers managers;

    @Inject
    Instance<MoreTabs> more;

    /** A deleted record has only its history left. */
    public <D extends Dto> List<Details.Tab> of(RecordType<D> type, long id) {
        Manager<D> table = managers.of(type);
        return table.find(work.everywhere(), id)
                .map(record -> of(type, record, table.placeOf(record)))
                .orElseGet(() -> List.of(history(managers, type, id, mayRestore(type, id), work.place())));
    }

    public <D extends Dto> List<Details.Tab> of(RecordType<D> type, D record, Place place) {
        Manager<D> table = managers.of(type);
        long id = record.id();
        List<Details.Tab> tabs = new ArrayList<>(referring(type, id, place));
        more.forEach(source -> tabs.addAll(source.of(record, place)));
        tabs.add(history(managers, type, id, mayRestoreAt(table, place), work.place()));
        if (record instanceof BusDto) {
            // Its overview ends with the recent changes.
            tabs.sort(Comparator.comparing(tab -> !tab.name().equals("revisions")));
        }
        return tabs;
    }

    public <D extends Dto> boolean mayRestore(RecordType<D> type, long id) {
        Manager<D> table = managers.of(type);
        return table.findEver(work.everywhere(), id)
                .filter(record -> mayRestoreAt(table, table.placeOf(record)))
                .isPresent();
    }

    private boolean mayRestoreAt(Manager<?> table, Place place) {
        return table.canBeUndone() && work.actor().may(table.policy().change(), place);
    }

    /** A record's parts come before what merely uses it, and grants come last. */
    private List<Details.Tab> referring(RecordType<?> type, long id, Place place) {
        return tables.all().stream()
                .filter(table -> table.policy().read() != Right.ADMINISTER_SYSTEM
                        || work.actor().systemAdmin())
                .flatMap(table -> referring(table, type, id, place).stream())
                .sorted(Comparator.comparing(
                                (Details.Tab tab) -> tab.source().type().javaType() == GrantDto.class)
                        .thenComparing(tab -> tab.source()
                                .type()
                                .owner()
                                .filter(owner -> owner.target().equals(type))
                                .isEmpty()))
                .toList();
    }

    private List<Details.Tab> referring(Tables.Declared table, RecordType<?> type, long id, Place place) {
        List<Field> references = table.type().references().stream()
                .filter(field -> field.target().equals(type) && !field.isLoose())
                // The parts of a vehicle are shown there.
                .filter(field -> !field.refersTo(SiteDto.class) || !table.type().has("vehicleId"))
                .toList();
        return references.stream()
                .map(field -> {
                    Source.Stored source =
                            new Source.Stored(table.type(), place, Values.of(field.name(), id), Filter.everything());
                    String own = "tab." + table.type().name() + "." + field.name();
                    Phrase title = Phrasebook.of(Locale.ENGLISH).has(own)
                            ? Phrase.of(own)
                            : references.size() == 1
                                    ? table.type().title()
                                    : Phrase.of(
                                            "record.referringTab", table.type().title(), field.title());
                    // The menu has the tables of a bus.
                    return new Details.Tab(
                            source.tabName(), title, source, !field.name().equals("busId"));
                })
                .toList();
    }

    private static Details.Tab history(
            Managers managers, RecordType<? extends Dto> type, long id, boolean restorable, Place place) {
        return new Details.Tab(Source.Computed.of(
                        HistoryEntry.class,
                        (context, query) -> managers.of(type).history(context, id, query))
                .about(entry -> type)
                .leadingTo(entry -> Moments.ofRevision(entry.revision()))
                .offering(entry -> restorable && entry.action() != Action.DELETED
                        ? Moments.toRestore(type, id, entry.revision(), place)
                        : null));
    }
}
