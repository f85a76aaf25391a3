package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Keeps references between records sound. */
@ApplicationScoped
class References {

    @Inject
    Managers managers;

    /** A record that the user may not read is answered just like one that does not exist. */
    public void requireReadable(WorkContext context, RecordType<?> type, Values values) {
        forEachReference(type, values, (field, id) -> {
            if (managers.of(field.target()).find(context, id).isEmpty()) {
                throw notFound(field, id);
            }
        });
    }

    /** A record refers only to what is on its own bus, at its own site, or shared by all. */
    public void requireWithin(WorkContext context, Place place, RecordType<?> type, Values values) {
        forEachReference(type, values, (field, id) -> {
            Place other = managers.of(field.target()).placeOf(context, id).orElseThrow(() -> notFound(field, id));
            if (!place.contains(other) && !other.contains(place)) {
                String key = Objects.equals(place.siteId(), other.siteId()) ? "invalid.otherBus" : "invalid.otherSite";
                throw new InvalidException(Problem.inField(
                        field.name(), Phrase.of(key, field.target().singular(), id)));
            }
        });
    }

    /** A part is on the bus of its owner. */
    public Values busOfOwner(WorkContext context, RecordType<?> type, Values values) {
        return type.owner()
                .flatMap(owner ->
                        managers.of(owner.target()).placeOf(context, (Long) requireNonNull(values.get(owner.name()))))
                .map(place -> Values.of("busId", place.busId()))
                .orElse(Values.NONE);
    }

    private static NotFoundException notFound(Field field, long id) {
        Phrase missing = Phrase.of("refusal.notFound", field.target().singular(), id);
        return new NotFoundException(missing, Problem.inField(field.name(), missing));
    }

    private static void forEachReference(RecordType<?> type, Values values, BiConsumer<Field, Long> check) {
        for (String name : values.fields()) {
            Field field = type.field(name);
            new FieldValue(field, values.get(name)).referencedIds().forEach(id -> check.accept(field, id));
        }
    }
}
