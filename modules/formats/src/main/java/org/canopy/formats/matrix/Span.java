package org.canopy.formats.matrix;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.formats.csv.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A byte or bit as a cell gives it: 3, a range such as 8-5, or a byte with its bit as in 2.3.
 *
 * @param lowBit what follows the point of the lower end
 */
record Span(
        int low,
        int high,
        @Nullable Integer lowBit,
        @Nullable Integer highBit) {
    private static final String END = "(?:(?:bit|byte)s? *)?(\\d{1,6})(?:[.,](\\d))?";
    private static final Pattern ENDS =
            Pattern.compile("(?i)\\[?" + END + "(?: *(?:[-–~～:…]|\\.{2,3}|to|bis) *" + END + ")?]?");

    /** What a spreadsheet makes of a typed 8-5 or 7:4. Which of the two became the month does not matter. */
    private static final Pattern DAY = Pattern.compile("(?:\\d{4}-|1899-12-3[01]T)(\\d\\d)[-:](\\d\\d)");

    /** Without a space, 1,2 may be a byte with its bit. */
    private static final Pattern LIST =
            Pattern.compile("\\d\\d?(?:(?: ?[+&/、] ?|, )\\d\\d?|(?: ?[+&/、,] ?\\d\\d?){2,63})");

    static Optional<Span> of(String cell) {
        String text = LIST.matcher(Cell.plainDigits(cell)).matches()
                ? asRange(Cell.plainDigits(cell))
                : Cell.plainDigits(cell);
        Matcher day = DAY.matcher(text);
        Matcher ends = ENDS.matcher(day.matches() ? day.group(1) + "-" + day.group(2) : text);
        if (!ends.matches()) {
            return Optional.empty();
        }
        int first = Integer.parseInt(ends.group(1));
        int second = ends.group(3) == null ? first : Integer.parseInt(ends.group(3));
        return Optional.of(
                first <= second
                        ? new Span(first, second, digit(ends.group(2)), digit(ends.group(4)))
                        : new Span(second, first, digit(ends.group(4)), digit(ends.group(2))));
    }

    /** A list of neighbours such as 1,2,3 as 1-3. Any other text stays as it is. */
    static String asRange(String list) {
        if (!list.matches("\\d\\d?(?:\\D{1,3}\\d\\d?){1,63}")) {
            return list;
        }
        IntSummaryStatistics numbers = Stream.of(list.split("\\D+"))
                .mapToInt(Integer::parseInt)
                .distinct()
                .summaryStatistics();
        return numbers.getMax() - numbers.getMin() + 1 == numbers.getCount()
                ? numbers.getMin() + "-" + numbers.getMax()
                : list;
    }

    static boolean isDate(String cell) {
        return DAY.matcher(cell).matches();
    }

    static Span between(int one, int other) {
        return new Span(Math.min(one, other), Math.max(one, other), null, null);
    }

    boolean isRange() {
        return low < high;
    }

    int size() {
        return high - low + 1;
    }

    /** Counted from 0. */
    Span from(int first) {
        return new Span(low - first, high - first, bitFrom(lowBit, first), bitFrom(highBit, first));
    }

    /** The 0 of 4.0 is no bit where they count from 1. */
    private static @Nullable Integer bitFrom(@Nullable Integer bit, int first) {
        return bit == null || bit < first ? null : bit - first;
    }

    private static @Nullable Integer digit(@Nullable String text) {
        return text == null ? null : Integer.valueOf(text);
    }
}
