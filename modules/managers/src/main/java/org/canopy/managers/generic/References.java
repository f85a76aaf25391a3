package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.canopy.managers.writing.Write;

/** Checks the records that entered values refer to. One that the user may not read is answered like one that does not exist. */
@ApplicationScoped
class References {
    @Inject
    Managers managers;

    /** A record refers only to what is on its own bus, at its own site, or shared by all. */
    static void requireWithin(Place place, RecordType<?> type, Values values, Map<String, List<Place>> named) {
        named.forEach((name, places) -> {
            Field field = type.field(name);
            for (int index = 0; index < places.size(); index++) {
                Place other = places.get(index);
                if (!place.contains(other) && !other.contains(place)) {
                    String key =
                            Objects.equals(place.siteId(), other.siteId()) ? "invalid.otherBus" : "invalid.otherSite";
                    throw new InvalidException(Problem.inField(
                            name,
                            Phrase.of(
                                    key,
                                    field.target().singular(),
                                    idsIn(field, values).get(index))));
                }
            }
        });
    }

    public void requireReadable(WorkContext context, RecordType<?> type, Values values) {
        for (String name : values.fields()) {
            Field field = type.field(name);
            idsIn(field, values).forEach(id -> storedPlace(context, field, id));
        }
    }

    /** By field, where the records are that it names. They may be new in this write. */
    public Map<String, List<Place>> placesOf(Write write, RecordType<?> type, Values values) {
        Map<String, List<Place>> places = new LinkedHashMap<>();
        for (String name : values.fields()) {
            Field field = type.field(name);
            places.put(
                    name,
                    idsIn(field, values).stream()
                            .map(id -> write.changes()
                                    .changeOf(field.target(), id)
                                    .map(change -> write.placeOf(change.record()))
                                    .orElseGet(() -> storedPlace(write.context(), field, id)))
                            .toList());
        }
        return places;
    }

    private Place storedPlace(WorkContext context, Field field, long id) {
        return managers.of(field.target()).placeOf(context, id).orElseThrow(() -> {
            Phrase missing = Phrase.of("refusal.notFound", field.target().singular(), id);
            return new NotFoundException(missing, Problem.inField(field.name(), missing));
        });
    }

    private static List<Long> idsIn(Field field, Values values) {
        return new FieldValue(field, values.get(field.name())).referencedIds();
    }
}
