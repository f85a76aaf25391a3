package org.canopy.formats.legacy;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.Decimals;
import org.canopy.formats.csv.Cell;

/** What a column must hold for its row to be taken: {@code > 9000}, {@code 1..8999}, {@code != old}, or just a value. */
public record RowCondition(String column, String text) {
    private static final String NUMBER = "-?\\d{1,18}(?:\\.\\d{1,18})?";
    private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ") *\\.\\. *(" + NUMBER + ")");
    private static final Pattern COMPARISON = Pattern.compile("(?s)(<=|>=|!=|<>|<|>|=|) *(.*)");

    /** False if it orders by something that is no number, or has a mistyped sign. */
    public boolean makesSense() {
        Matcher parts = comparison();
        return parts.group(1).matches("[<>]=?")
                ? parts.group(2).matches(NUMBER)
                : !parts.group(2).matches("(?s)[<>=].*");
    }

    /**
     * Texts are equal in any case, as in Access.
     *
     * @throws FormatException if it needs a number, and the cell holds something else
     */
    public boolean isMetBy(Cell cell) {
        String value = cell.number() == null ? Cell.trim(cell.text()) : Decimals.text(cell.number());
        Matcher range = RANGE.matcher(text.strip());
        if (range.matches()) {
            return compare(cell, value, range.group(1)) >= 0 && compare(cell, value, range.group(2)) <= 0;
        }
        Matcher parts = comparison();
        String other = parts.group(2);
        boolean numbers = value.matches(NUMBER) && other.matches(NUMBER);
        boolean equal = numbers ? compare(cell, value, other) == 0 : value.equalsIgnoreCase(other);
        return switch (parts.group(1)) {
            case "<" -> compare(cell, value, other) < 0;
            case "<=" -> compare(cell, value, other) <= 0;
            case ">" -> compare(cell, value, other) > 0;
            case ">=" -> compare(cell, value, other) >= 0;
            case "!=", "<>" -> !equal;
            default -> equal;
        };
    }

    private int compare(Cell cell, String value, String number) {
        if (!value.matches(NUMBER)) {
            throw cell.refusal("legacy.not-comparable", text);
        }
        return new BigDecimal(value).compareTo(new BigDecimal(number));
    }

    private Matcher comparison() {
        Matcher parts = COMPARISON.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalStateException("Every text is a comparison");
        }
        return parts;
    }
}
