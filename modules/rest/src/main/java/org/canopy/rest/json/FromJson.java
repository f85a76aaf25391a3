package org.canopy.rest.json;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Texts;
import org.canopy.rest.error.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link ToJson} writes. JSON of the wrong shape is a {@link Rejection}, and a value that has the right
 * shape but makes no sense is an {@link InvalidException}.
 *
 * @param place such as {@code valueLabels[2].value}
 */
record FromJson(JsonNode json, String place) {
    /** Leaves a single value to the field, which knows its notation and limits. */
    Object as(Field field) {
        return switch (field.kind()) {
            case TEXT, CHOICE, INSTANT, DAY -> field.parse(text());
            case DECIMAL -> field.parse(exactNumber());
            case INTEGER, REFERENCE -> field.parse(field.isHex() && json.isTextual() ? text() : number());
            case FLAG, TEXTS, REFERENCES, TAGS, STRUCTURE -> as(field.genericType());
        };
    }

    private Object as(Type declared) {
        if (declared instanceof ParameterizedType list) {
            return list(list.getActualTypeArguments()[0]);
        }
        Class<?> type = MethodType.methodType((Class<?>) declared).wrap().returnType();
        if (type == String.class) {
            return text();
        } else if (type == Boolean.class) {
            return expect(json.isBoolean(), "flag").booleanValue();
        } else if (type == Integer.class) {
            return whole(number(), BigDecimal::intValueExact);
        } else if (type == Long.class) {
            return whole(number(), BigDecimal::longValueExact);
        } else if (type == BigInteger.class) {
            return whole(exactNumber(), BigDecimal::toBigIntegerExact);
        } else if (type == BigDecimal.class) {
            return decimal(exactNumber());
        } else if (type == Texts.class) {
            return texts();
        } else if (type == AttributeValue.class) {
            return attributeValue();
        }
        return type.isEnum() ? choice(type) : record(type);
    }

    private String text() {
        return expect(json.isTextual(), "text").asText();
    }

    private String number() {
        expect(json.isNumber(), "number");
        // The parser has made 1E+2 of 100.0.
        return json.canConvertToLong() && json.canConvertToExactIntegral()
                ? String.valueOf(json.longValue())
                : json.asText();
    }

    private String exactNumber() {
        return expect(json.isNumber() || json.isTextual(), "decimal").asText();
    }

    private BigDecimal decimal(String text) {
        try {
            return Optional.of(text)
                    .filter(digits -> digits.length() <= Decimals.TEXT_LENGTH)
                    .map(BigDecimal::new)
                    .filter(Decimals::withinLimits)
                    .orElseThrow(this::pastLimits);
        } catch (NumberFormatException e) {
            throw invalid("invalid.decimal");
        }
    }

    private Object whole(String text, Function<BigDecimal, Object> exactly) {
        BigDecimal number = decimal(text);
        // A short text with a large exponent would be thousands of digits.
        if (number.precision() - number.scale() > Limits.DECIMAL_DIGITS) {
            throw pastLimits();
        }
        try {
            return exactly.apply(number);
        } catch (ArithmeticException e) {
            throw invalid("invalid.integer");
        }
    }

    private Object choice(Class<?> type) {
        Map<String, Object> byCode = new LinkedHashMap<>();
        Stream.of(type.getEnumConstants()).forEach(choice -> byCode.put(Notation.code((Enum<?>) choice), choice));
        return Optional.ofNullable(byCode.get(text()))
                .orElseThrow(() -> invalid("invalid.choice", String.join(", ", byCode.keySet())));
    }

    private List<Object> list(Type entry) {
        return IntStream.range(0, expect(json.isArray(), "array").size())
                .mapToObj(index -> new FromJson(json.get(index), place + "[" + index + "]").as(entry))
                .toList();
    }

    private Texts texts() {
        return new Texts(expect(json.isObject(), "texts")
                .propertyStream()
                .collect(toMap(Map.Entry::getKey, text -> member(text.getKey()).text())));
    }

    private AttributeValue attributeValue() {
        allowOnly(List.of(json.has("number") ? "number" : "text"));
        return json.has("number")
                ? AttributeValue.of((BigDecimal) member("number").as(BigDecimal.class))
                : AttributeValue.of(member("text").text());
    }

    private Object record(Class<?> type) {
        List<Member> members = Member.of(type);
        allowOnly(members.stream().map(Member::name).toList());
        Object[] arguments = members.stream().map(this::valueOf).toArray();
        Class<?>[] types = members.stream()
                .map(member -> member.accessor().getReturnType())
                .toArray(Class<?>[]::new);
        try {
            return type.getConstructor(types).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot build a " + type, e);
        }
    }

    private @Nullable Object valueOf(Member member) {
        if (json.hasNonNull(member.name())) {
            return member(member.name()).as(member.type());
        } else if (member.nullable()) {
            return null;
        }
        throw member(member.name()).invalid("invalid.required");
    }

    private void allowOnly(List<String> names) {
        expect(json.isObject(), "object").fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                throw Rejection.malformed(member(name).place, "invalid.unknownField");
            }
        });
    }

    private FromJson member(String name) {
        return new FromJson(json.path(name), place + "." + name);
    }

    private JsonNode expect(boolean met, String shape) {
        if (!met) {
            throw Rejection.malformed(place, "api.needs." + shape);
        }
        return json;
    }

    private InvalidException pastLimits() {
        return invalid("invalid.decimalLimits", Limits.DECIMAL_DIGITS, Limits.DECIMAL_EXPONENT);
    }

    private InvalidException invalid(String key, Object... arguments) {
        return new InvalidException(Problem.inField(place, Phrase.of(key, arguments)));
    }
}
