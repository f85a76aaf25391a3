package org.canopy.web.form;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.ParameterizedType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;

/** Reads value labels ({@code 0 = Off}) and multiplexing ({@code Mode = 1, 4-6}), one on each line. */
final class TypedLines {
    private static final Pattern LABEL =
            Pattern.compile("(0[xX]\\p{XDigit}{1,100}|-?\\d{1,100}(?:\\.\\d{1,100})?)(?: *[=:] ?| )(.*)");
    private static final Pattern RANGE =
            Pattern.compile("(0[xX]\\p{XDigit}{1,100}|\\d{1,100})(?: *- *(0[xX]\\p{XDigit}{1,100}|\\d{1,100}))?");

    private TypedLines() {}

    static List<Object> read(Field field, String text) {
        boolean labels = ((ParameterizedType) field.genericType()).getActualTypeArguments()[0] == ValueLabel.class;
        List<Object> entries = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).stripLeading();
            if (!line.isEmpty()) {
                Phrase fault = Phrase.of(labels ? "invalid.labelLine" : "invalid.selectorLine", index + 1);
                entries.add((labels ? label(line) : selector(line))
                        .orElseThrow(() -> new InvalidException(Problem.inField(field.name(), fault))));
            }
        }
        return entries;
    }

    private static Optional<Object> label(String line) {
        Matcher parts = LABEL.matcher(line);
        return parts.matches() ? Optional.of(new ValueLabel(number(parts.group(1)), parts.group(2))) : Optional.empty();
    }

    private static Optional<Object> selector(String line) {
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

    private static BigDecimal number(String text) {
        return text.regionMatches(true, 0, "0x", 0, 2)
                ? new BigDecimal(new BigInteger(text.substring(2), 16))
                : new BigDecimal(text);
    }
}
