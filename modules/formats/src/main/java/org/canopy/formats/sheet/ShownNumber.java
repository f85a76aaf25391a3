package org.canopy.formats.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;

/** A workbook's number as a person sees it. */
final class ShownNumber {
    private static final Pattern FIXED_DIGITS = Pattern.compile("0{1,30}(\\.0{1,30})?");

    /** Zeros with signs between them, as in the part number 000-000. */
    private static final Pattern DIGIT_MASK = Pattern.compile("0++(?:[- ]0++)++");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|General");
    private static final Pattern DATE_PARTS = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
    private static final int LAST_DAY = 2_958_465;
    private static final MathContext SHOWN = new MathContext(15);
    private static final int STORED_DIGITS = 17;

    /** If no more are left of the shown digits, the others were a rounding error. */
    private static final int DIGITS_BEFORE_NOISE = 12;

    private ShownNumber() {}

    /** A spreadsheet stores 17 digits and shows 15. The last two count where they are exact, or where a program wrote them. */
    static BigDecimal digitsOf(double value, boolean calculated) {
        BigDecimal exact = Decimals.canonical(new BigDecimal(value));
        BigDecimal shown = Decimals.canonical(exact.round(SHOWN));
        if (shown.doubleValue() == value) {
            return shown;
        } else if (exact.precision() <= STORED_DIGITS) {
            return exact;
        } else if (calculated || shown.precision() <= DIGITS_BEFORE_NOISE) {
            return shown;
        }
        BigDecimal longer = exact.round(new MathContext(STORED_DIGITS - 1));
        return Decimals.canonical(longer.doubleValue() == value ? longer : exact.round(new MathContext(STORED_DIGITS)));
    }

    /** The time is asked for only if the format is that of a date. */
    static SheetCell cell(BigDecimal number, int formatId, String format, Supplier<LocalDateTime> time) {
        boolean date = (formatId >= 14 && formatId <= 22)
                || DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find();
        if (date && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            return SheetCell.of(time.get());
        }
        String mask = formatId == 2 ? "0.00" : format.replace("\\", "");
        if (FIXED_DIGITS.matcher(mask).matches()) {
            DecimalFormat shown = new DecimalFormat(mask, DecimalFormatSymbols.getInstance(Locale.ROOT));
            // Digits that the format hides are still the user's.
            shown.setMaximumFractionDigits(Limits.DECIMAL_DIGITS);
            return new SheetCell(shown.format(number), number, false);
        }
        return DIGIT_MASK.matcher(mask).matches() && number.scale() <= 0 && number.signum() >= 0
                ? new SheetCell(masked(mask, number.toPlainString()), number, false)
                : SheetCell.of(number);
    }

    private static String masked(String mask, String digits) {
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int index = mask.length() - 1; index >= 0 && left > 0; index--) {
            if (mask.charAt(index) == '0') {
                shown.setCharAt(index, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + shown;
    }
}
