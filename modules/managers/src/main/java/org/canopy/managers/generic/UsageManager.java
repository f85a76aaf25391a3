package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Usage;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.jspecify.annotations.Nullable;

/** Answers where something is used. On other buses, what has the same key counts as the same thing. */
@Gate
@ApplicationScoped
@Transactional
public class UsageManager {
    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    @Inject
    Instance<IndirectUses> indirect;

    /** Covers every bus that the user may read. The record's own parts are no use of it. */
    public <D extends Dto> List<Usage> of(WorkContext context, RecordType<D> type, long id) {
        WorkContext everywhere = context.at(Place.COMPANY);
        D record = managers.of(type).get(everywhere, id);
        Filter same = sameAs(type, record);
        Place place = managers.of(type).placeOf(record);
        // A draft stands in for its bus.
        Filter buses = place.isDraft()
                ? Filter.equal("bus.draftOf", null)
                        .or(Filter.equal("busId", place.busId()))
                        .and(new Filter.Not(Filter.equal("busId", place.draftOf())))
                : Filter.everything();
        // A vehicle means the records of its own buses, and not their namesakes.
        Filter here =
                type.has("busId") ? same.and(Filter.equal("busId", place.real().busId())) : same;
        List<Usage> usages = new ArrayList<>();
        for (Tables.Referrer referrer : controllers.tables().referrersOf(type)) {
            if (!referrer.field().goesWithTarget()) {
                Filter using = referrer.field().isLoose()
                        ? new Filter.Linked(referrer.field().name(), here)
                        : new Filter.Linked(referrer.field().name(), same).and(buses);
                RecordType<? extends Dto> table = referrer.table();
                usages.add(new Usage(
                        table, referrer.field(), using, managers.of(table).count(everywhere, using)));
            }
        }
        indirect.forEach(source -> usages.addAll(source.of(everywhere, type, here)));
        return usages.stream().filter(usage -> usage.count() > 0).toList();
    }

    /** A part is the same if its owner has the same label, as a signal in a message of the same name. */
    private <D extends Dto> Filter sameAs(RecordType<D> type, D record) {
        if (!type.has("busId")) {
            return Filter.equal("id", record.id());
        }
        return new Filter.All(type.uniqueKeys().get(0).stream()
                .filter(field -> !field.name().equals("busId"))
                .map(field -> Filter.equal(
                        field.shownPath(),
                        field.kind() == Kind.REFERENCE ? labelOf(field, record) : field.valueIn(record)))
                .toList());
    }

    private @Nullable Object labelOf(Field reference, Dto record) {
        long id = (Long) requireNonNull(reference.valueIn(record));
        return reference
                .target()
                .labelField()
                .valueIn(controllers.of(reference.target()).find(id).orElseThrow());
    }
}
