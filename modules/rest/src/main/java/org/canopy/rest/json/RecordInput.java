package org.canopy.rest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.rest.error.Rejection;
import org.jspecify.annotations.Nullable;

/** Turns a request's body into values for a manager, and reports all fields that fail at once. */
public record RecordInput<D>(RecordType<D> type, ObjectNode body) {
    private static final int REPORTED = 100;

    public Values ofNewRecord() {
        return over(Values.NONE);
    }

    /** The body is a JSON merge patch (RFC 7396). */
    public Values changesTo(D record) {
        return over(type.valuesOf(record));
    }

    private Values over(Values current) {
        Values values = Values.NONE;
        List<Problem> malformed = new ArrayList<>();
        List<Problem> invalid = new ArrayList<>();
        for (Iterator<String> names = body.fieldNames(); names.hasNext() && malformed.size() < REPORTED; ) {
            String name = names.next();
            try {
                values = values.with(name, read(name, current.get(name)));
            } catch (Rejection e) {
                malformed.addAll(e.problems());
            } catch (InvalidException e) {
                invalid.addAll(e.problems());
            }
        }
        if (!malformed.isEmpty()) {
            throw Rejection.malformed(
                    Stream.concat(malformed.stream(), invalid.stream()).toList());
        }
        if (!invalid.isEmpty()) {
            throw new InvalidException(invalid);
        }
        return values;
    }

    private @Nullable Object read(String name, @Nullable Object current) {
        Field field = type.allFields().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Rejection.malformed(name, "invalid.unknownField"));
        JsonNode given = body.get(name);
        // To a manager an empty secret means no change, and the caller would believe that it is gone.
        if (given.isNull() || (field.isSecret() && "".equals(given.textValue()))) {
            return null;
        }
        return new FromJson(merged(new ToJson(Locale.ROOT).of(current), given), name).as(field);
    }

    private static JsonNode merged(JsonNode target, JsonNode patch) {
        if (!patch.isObject()) {
            return patch;
        }
        ObjectNode result = target instanceof ObjectNode object ? object : JsonNodeFactory.instance.objectNode();
        patch.forEachEntry((name, value) -> {
            if (value.isNull()) {
                result.remove(name);
            } else {
                result.set(name, merged(result.path(name), value));
            }
        });
        return result;
    }
}
