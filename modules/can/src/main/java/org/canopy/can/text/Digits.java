package org.canopy.can.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes decimals in one way, whatever their scale. */
public final class Digits {
    private static final int PLAIN_ZEROS = 20;

    private Digits() {}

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
