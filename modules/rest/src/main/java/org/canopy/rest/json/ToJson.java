package org.canopy.rest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/** The JSON form of every value. {@link FromJson} reads it and the OpenAPI schemas describe it. */
public record ToJson(Locale locale, LongFunction<Definitions> definitionsOfBus) {
    /** For values that hold no record of a bus. */
    public ToJson(Locale locale) {
        this(locale, busId -> Definitions.NONE);
    }

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    public JsonNode of(@Nullable Object value) {
        if (value == null) {
            return NODES.nullNode();
        } else if (value instanceof JsonNode json) {
            return json;
        } else if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        } else if (value instanceof Integer || value instanceof Long) {
            return NODES.numberNode(((Number) value).longValue());
        } else if (value instanceof Double number) {
            return NODES.numberNode(number);
        } else if (value instanceof List<?> entries) {
            return NODES.arrayNode().addAll(entries.stream().map(this::of).toList());
        } else if (value instanceof Record record && !(value instanceof Phrase)) {
            return object(record);
        }
        return NODES.textNode(text(value));
    }

    /** Exact numbers are strings, because most readers of JSON would make doubles of them. */
    private String text(Object value) {
        if (value instanceof BigDecimal number) {
            return Decimals.text(number);
        } else if (value instanceof Enum<?> choice) {
            return Notation.code(choice);
        } else if (value instanceof Phrase phrase) {
            return phrase.in(locale);
        } else if (value instanceof String || value instanceof BigInteger || value instanceof Temporal) {
            return value.toString();
        }
        throw new IllegalArgumentException("There is no JSON form for " + value.getClass());
    }

    private ObjectNode object(Record record) {
        ObjectNode json = NODES.objectNode();
        if (record instanceof Texts texts) {
            texts.byLanguage().forEach(json::put);
        } else if (record instanceof AttributeValue value) {
            json.put(value.number() ? "number" : "text", value.text());
        } else if (record instanceof Problem problem) {
            if (problem.field() != null) {
                json.put("field", problem.field());
            }
            if (problem.line() > 0) {
                json.put("line", problem.line());
            }
            json.set("message", of(problem.message()));
        } else {
            Member.of(record.getClass()).stream()
                    .filter(member -> !member.secret())
                    .forEach(member -> json.set(member.name(), of(member.valueIn(record))));
        }
        if (record instanceof Attributed owner) {
            RecordType.of(record.getClass())
                    .derivedFields()
                    .forEach(field -> json.set(
                            field.name(), of(field.valueIn(owner, () -> definitionsOfBus.apply(owner.busId())))));
        }
        return json;
    }
}
