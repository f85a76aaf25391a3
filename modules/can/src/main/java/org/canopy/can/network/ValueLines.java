package org.canopy.can.network;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@link ValueText} writes of a value label ({@code 0 = Off}) and of multiplexing ({@code Mode = 1, 4-6}). */
public final class ValueLines {
    private static final Pattern LABEL = Pattern.compile(
            "(?s)(0[xX]\\p{XDigit}{1,100}|-?\\d{1,100}(?:\\.\\d{1,100})?(?:E[+-]\\d{1,4})?)(?: *[=:：] ?| )(.*)");
    private static final Pattern RANGE =
            Pattern.compile("(0[xX]\\p{XDigit}{1,100}|\\d{1,100})(?: *- *(0[xX]\\p{XDigit}{1,100}|\\d{1,100}))?");

    private ValueLines() {}

    public static Optional<ValueLabel> label(String line) {
        Matcher parts = LABEL.matcher(line);
        return parts.matches() ? Optional.of(new ValueLabel(number(parts.group(1)), parts.group(2))) : Optional.empty();
    }

    public static Optional<Selector> selector(String line) {
        int equals = line.lastIndexOf('=');
        if (equals < 0) {
            return Optional.empty();
        }
        List<ValueRange> ranges = new ArrayList<>();
        for (String part : line.substring(equals + 1).split(",", -1)) {
            Matcher ends = RANGE.matcher(part.strip());
            if (!ends.matches()) {
                return Optional.empty();
            }
            ranges.add(new ValueRange(
                    number(ends.group(1)).toBigInteger(),
                    number(requireNonNullElse(ends.group(2), ends.group(1))).toBigInteger()));
        }
        return Optional.of(new Selector(line.substring(0, equals).strip(), ranges));
    }

    /** For digits that a pattern has found: decimal, or hexadecimal after 0x. */
    public static BigDecimal number(String text) {
        return text.regionMatches(true, 0, "0x", 0, 2)
                ? new BigDecimal(new BigInteger(text.substring(2), 16))
                : new BigDecimal(text);
    }
}
