package org.canopy.can.network;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Exact decimals, in one form for each value, so that 1.0 equals 1 and a number is always written the same way. */
public final class Decimals {
    /** No number within the limits has a longer {@link #text}. */
    public static final int TEXT_LENGTH = Limits.DECIMAL_DIGITS + 50;

    private static final int PLAIN_ZEROS = 20;

    private Decimals() {}

    public static BigDecimal canonical(BigDecimal value) {
        if (value.precision() <= PLAIN_ZEROS) {
            return value.stripTrailingZeros();
        }
        // That takes one long division for each zero, which a file full of long numbers would feel.
        String digits = value.unscaledValue().toString();
        int zeros = 0;
        while (digits.charAt(digits.length() - 1 - zeros) == '0') {
            zeros++;
        }
        return value.setScale(Math.subtractExact(value.scale(), zeros), RoundingMode.UNNECESSARY);
    }

    public static boolean withinLimits(BigDecimal value) {
        long exponent = (long) value.precision() - value.scale() - 1;
        return value.precision() <= Limits.DECIMAL_DIGITS && Math.abs(exponent) <= Limits.DECIMAL_EXPONENT;
    }

    /** Plain digits, unless that takes a long run of zeros. */
    public static String text(BigDecimal value) {
        if (value.scale() == 0 && value.precision() <= PLAIN_ZEROS) {
            return value.toString();
        }
        BigDecimal canonical = canonical(value);
        boolean plain = canonical.scale() >= -PLAIN_ZEROS && canonical.scale() - canonical.precision() <= PLAIN_ZEROS;
        return plain ? canonical.toPlainString() : canonical.toString();
    }
}
