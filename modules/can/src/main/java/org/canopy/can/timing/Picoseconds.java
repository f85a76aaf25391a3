package org.canopy.can.timing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.canopy.can.network.Decimals;

/** The analysis counts whole picoseconds, so that a sum which just reaches a period is not pushed over it. */
final class Picoseconds {
    /** About three hours. A longer period or deadline counts as this, which errs on the safe side. */
    static final long LONGEST = 10_000_000_000_000_000L;

    private static final int DIGITS_TO_MILLISECONDS = 9;

    private Picoseconds() {}

    static long ofBits(int bits, int rate) {
        return divideUp(bits * 1_000_000_000_000L, rate);
    }

    static long of(BigDecimal milliseconds) {
        return milliseconds
                .movePointRight(DIGITS_TO_MILLISECONDS)
                .min(BigDecimal.valueOf(LONGEST))
                .max(BigDecimal.ONE)
                .longValue();
    }

    /** To the nanosecond. */
    static BigDecimal inMilliseconds(long time) {
        return Decimals.canonical(
                BigDecimal.valueOf(time, DIGITS_TO_MILLISECONDS).setScale(6, RoundingMode.HALF_UP));
    }

    static long divideUp(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
