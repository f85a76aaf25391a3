package org.canopy.managers.generic;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Values;

/** Keeps references between records sound. */
@ApplicationScoped
class References {
    private static final int EXAMPLES = 5;

    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    /** A record that the user may not read is answered just like one that does not exist. */
    public void requireReadable(WorkContext context, RecordType<?> type, Values values) {
        forEachReference(type, values, (field, id) -> {
            if (managers.of(field.target()).find(context, id).isEmpty()) {
                Phrase missing = Phrase.of("refusal.notFound", field.target().singular(), id);
                throw new NotFoundException(missing, Problem.inField(field.name(), missing));
            }
        });
    }

    /** A record refers only to what is on its own bus, at its own site, or shared by all. */
    public void requireWithin(WorkContext context, Place place, RecordType<?> type, Values values) {
        forEachReference(type, values, (field, id) -> {
            Place other = placeOf(context, managers.of(field.target()), id);
            if (!place.contains(other) && !other.contains(place)) {
                String key = Objects.equals(place.siteId(), other.siteId()) ? "invalid.otherBus" : "invalid.otherSite";
                throw new InvalidException(Problem.inField(
                        field.name(), Phrase.of(key, field.target().singular(), id)));
            }
        });
    }

    public <D extends Dto> void requireUnused(WorkContext context, RecordType<D> type, D record) {
        for (Controllers.Referrer referrer : controllers.referrersOf(type)) {
            Filter users = Filter.equal(referrer.field().name(), record.id());
            if (referrer.onDelete() == Reference.OnDelete.REFUSE
                    && referrer.table().count(users) > 0) {
                RecordType<? extends Dto> table = referrer.table().type();
                throw new InUseException(Phrase.of(
                        "refusal.inUse",
                        type.singular(),
                        type.labelOf(record),
                        table.title(),
                        examples(context, table, users)));
            }
        }
    }

    private Object examples(WorkContext context, RecordType<? extends Dto> table, Filter users) {
        Collection<String> names = managers.of(table)
                .choices(context.at(Place.COMPANY), users, EXAMPLES + 1)
                .values();
        if (names.isEmpty()) {
            return Phrase.of("refusal.inUse.elsewhere");
        }
        return names.stream().limit(EXAMPLES).collect(joining(", ", "", names.size() > EXAMPLES ? ", …" : ""));
    }

    private static <T extends Dto> Place placeOf(WorkContext context, Manager<T> manager, long id) {
        return manager.placeOf(manager.get(context, id));
    }

    private static void forEachReference(RecordType<?> type, Values values, BiConsumer<Field, Long> check) {
        for (String name : values.fields()) {
            Field field = type.field(name);
            new FieldValue(field, values.get(name)).referencedIds().forEach(id -> check.accept(field, id));
        }
    }
}
