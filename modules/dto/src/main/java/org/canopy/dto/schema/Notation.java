package org.canopy.dto.schema;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;

/** Single values as text, the same in every language. */
public final class Notation {
    private static final Pattern HEX = Pattern.compile("0[xX](\\p{XDigit}+)|(\\p{XDigit}+)[hH]");

    private Notation() {}

    /** How addresses and JSON write a choice: {@code bus-admin} for BUS_ADMIN. */
    public static String code(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A single value as {@link Field#parse} reads it. */
    public static String text(Object value) {
        if (value instanceof Enum<?> choice) {
            return code(choice);
        }
        return value instanceof BigDecimal number ? Decimals.text(number) : value.toString();
    }

    /** What people call a choice. */
    public static Phrase title(Enum<?> choice) {
        return Phrase.of("choice." + choice.getDeclaringClass().getSimpleName() + "." + code(choice));
    }

    /** A decimal number, or a hexadecimal one such as 0x1F0 or 1F0h. */
    public static Optional<Long> wholeNumber(String text) {
        Matcher hex = HEX.matcher(text);
        try {
            return Optional.of(
                    hex.matches()
                            ? Long.parseLong(requireNonNullElse(hex.group(1), hex.group(2)), 16)
                            : Long.parseLong(text));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    static Object parse(Field field, String text) {
        return switch (field.kind()) {
            case TEXT, TEXTS, TAGS -> text;
            case INTEGER, REFERENCE, REFERENCES -> integer(field, text.strip());
            case DECIMAL -> decimal(field, text.strip());
            case FLAG -> flag(field, text);
            case CHOICE -> choice(field, text);
            case INSTANT -> instant(field, text);
            case DAY -> day(field, text);
            case STRUCTURE -> throw invalid(field, "invalid.structure");
        };
    }

    private static Object integer(Field field, String text) {
        long value = wholeNumber(text).orElseThrow(() -> invalid(field, "invalid.integer"));
        if (field.type() != Integer.class) {
            return value;
        }
        if (value > Integer.MAX_VALUE) {
            throw invalid(
                    field,
                    "invalid.max",
                    field.annotation(Max.class).map(Max::value).orElse((long) Integer.MAX_VALUE));
        }
        if (value < Integer.MIN_VALUE) {
            throw invalid(
                    field,
                    "invalid.min",
                    field.annotation(Min.class).map(Min::value).orElse((long) Integer.MIN_VALUE));
        }
        return (int) value;
    }

    private static BigDecimal decimal(Field field, String text) {
        try {
            // The length comes first, because reading a million digits takes seconds.
            if (text.length() <= Decimals.TEXT_LENGTH) {
                BigDecimal value = new BigDecimal(text);
                if (Decimals.withinLimits(value)) {
                    return Decimals.canonical(value);
                }
            }
        } catch (NumberFormatException e) {
            throw invalid(field, "invalid.decimal");
        }
        throw invalid(field, "invalid.decimalLimits", Limits.DECIMAL_DIGITS, Limits.DECIMAL_EXPONENT);
    }

    private static boolean flag(Field field, String text) {
        return switch (text) {
            case "true" -> true;
            case "false" -> false;
            default -> throw invalid(field, "invalid.choice", "true, false");
        };
    }

    private static Enum<?> choice(Field field, String text) {
        return field.choices().stream()
                .filter(choice -> code(choice).equals(text))
                .findFirst()
                .orElseThrow(() -> invalid(
                        field,
                        "invalid.choice",
                        field.choices().stream().map(Notation::code).collect(joining(", "))));
    }

    private static Instant instant(Field field, String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeParseException e) {
            throw invalid(field, "invalid.instant");
        }
    }

    private static LocalDate day(Field field, String text) {
        try {
            // Only these years fit every database.
            if (text.matches("[1-9]\\d{3}-.*")) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException e) {
            throw invalid(field, "invalid.day");
        }
        throw invalid(field, "invalid.day");
    }

    private static InvalidException invalid(Field field, String key, Object... arguments) {
        return new InvalidException(Problem.inField(field.name(), Phrase.of(key, arguments)));
    }
}
