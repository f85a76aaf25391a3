package org.canopy.can.network;

import java.math.BigDecimal;
import org.canopy.can.text.Digits;

/** Exact decimals, in one form for each value, so that 1.0 equals 1 and a number is always written the same way. */
public final class Decimals {
    /** No number within the limits has a longer {@link #text}. */
    public static final int TEXT_LENGTH = Limits.DECIMAL_DIGITS + 50;

    private Decimals() {}

    public static BigDecimal canonical(BigDecimal value) {
        return Digits.canonical(value);
    }

    public static boolean withinLimits(BigDecimal value) {
        long exponent = (long) value.precision() - value.scale() - 1;
        return value.precision() <= Limits.DECIMAL_DIGITS && Math.abs(exponent) <= Limits.DECIMAL_EXPONENT;
    }

    /** Plain digits, unless that takes a long run of zeros. */
    public static String text(BigDecimal value) {
        return Digits.text(value);
    }
}
