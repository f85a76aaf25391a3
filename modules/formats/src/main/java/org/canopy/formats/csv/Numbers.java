package org.canopy.formats.csv;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file exactly, with a decimal point or comma. Whether 1,000 is one or a thousand is decided by
 * the file's other numbers, and never guessed.
 */
public final class Numbers {
    private static final int LONGEST = 2 * Decimals.TEXT_LENGTH;
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?=[.,]?\\d)\\d*+(?:([.,])\\d*+)?(?:[eE][+-]?\\d++)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)([.,])\\d++)?");

    private final boolean pointIsUsual;
    private final Supplier<Stream<String>> allNumbers;
    private final Warnings warnings;
    private @Nullable Set<String> signsInFile;

    /**
     * @param pointIsUsual whether 1.000 is one as long as nothing in the file speaks against it
     * @param allNumbers the texts of the file's number cells; asked for only if one of them is ambiguous
     */
    public Numbers(boolean pointIsUsual, Supplier<Stream<String>> allNumbers, Warnings warnings) {
        this.pointIsUsual = pointIsUsual;
        this.allNumbers = allNumbers;
        this.warnings = warnings;
    }

    /** With a zero after 1.125, which could be a thousand and more. */
    public static String unmistakable(String number) {
        return AMBIGUOUS.matcher(number).matches() ? number + "0" : number;
    }

    /** In the form of {@link Decimals#canonical}. */
    public BigDecimal decimal(Cell cell) {
        if (cell.number() != null) {
            return cell.number();
        }
        String text = Cell.plainDigits(cell.text());
        if (text.length() > LONGEST) {
            throw beyondLimits(cell);
        }
        try {
            BigDecimal value = new BigDecimal(ungrouped(text, cell).replace(',', '.'));
            if (Decimals.withinLimits(value)) {
                return Decimals.canonical(value);
            }
        } catch (NumberFormatException hugeExponent) {
            throw beyondLimits(cell);
        }
        throw beyondLimits(cell);
    }

    public BigInteger bigInteger(Cell cell) {
        BigDecimal value = whole(cell);
        // A short exponent must not grow into thousands of digits.
        if (value.precision() - value.scale() > Limits.DECIMAL_DIGITS) {
            throw beyondLimits(cell);
        }
        return value.toBigIntegerExact();
    }

    public int integer(Cell cell) {
        try {
            return whole(cell).intValueExact();
        } catch (ArithmeticException tooLarge) {
            throw cell.refusal("csv.integer-too-large", Integer.MAX_VALUE);
        }
    }

    private BigDecimal whole(Cell cell) {
        BigDecimal value = decimal(cell);
        if (value.scale() > 0) {
            throw cell.refusal("csv.not-whole");
        }
        return value;
    }

    private String ungrouped(String text, Cell cell) {
        Matcher ambiguous = AMBIGUOUS.matcher(text);
        if (ambiguous.matches()
                ? isDecimalSign(ambiguous.group(1), cell)
                : PLAIN.matcher(text).matches()) {
            return text;
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            throw cell.refusal("csv.not-a-number");
        }
        String digits = text.replace(grouped.group(1), "");
        if (grouped.group(2) == null && ".,".contains(grouped.group(1))) {
            // A spreadsheet that expects the other sign turns a fraction into just such a number.
            warnings.add(cell.line(), "csv.read-as-thousands", cell.column(), Cell.excerpt(text), Cell.excerpt(digits));
        }
        return digits;
    }

    private boolean isDecimalSign(String sign, Cell cell) {
        if (signsInFile == null) {
            signsInFile = allNumbers
                    .get()
                    .map(Cell::plainDigits)
                    .flatMap(Numbers::numbersIn)
                    .flatMap(text -> signShownBy(text).stream())
                    .collect(toSet());
        }
        Set<String> signs = new HashSet<>(signsInFile);
        if (pointIsUsual && sign.equals(".")) {
            signs.add(sign);
        }
        if (signs.size() != 1) {
            String text = Cell.plainDigits(cell.text());
            throw cell.refusal("csv.ambiguous-number", text.replace(sign, ""), text + "0");
        }
        return signs.contains(sign);
    }

    /** A cell may have units, or the two ends of a range. */
    private static Stream<String> numbersIn(String text) {
        return text.length() > LONGEST
                        || PLAIN.matcher(text).matches()
                        || GROUPED.matcher(text).matches()
                ? Stream.of(text)
                : Stream.of(text.split(" "))
                        .map(word -> word.replaceFirst("(?s)[\\p{L}%°].*", ""))
                        .filter(word -> word.matches(".*\\d"));
    }

    private static Optional<String> signShownBy(String text) {
        if (text.length() > LONGEST || AMBIGUOUS.matcher(text).matches()) {
            return Optional.empty();
        }
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            return Optional.ofNullable(plain.group(1));
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() ? Optional.ofNullable(grouped.group(2)) : Optional.empty();
    }

    private static FormatException beyondLimits(Cell cell) {
        return cell.refusal("csv.beyond-limits", Limits.DECIMAL_DIGITS, Limits.DECIMAL_EXPONENT);
    }
}
