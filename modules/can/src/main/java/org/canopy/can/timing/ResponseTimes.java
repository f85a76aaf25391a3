package org.canopy.can.timing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;

/**
 * The analysis of Davis, Burns, Bril and Lukkien (Real-Time Systems 35(3), 2007), without queuing jitter. It is asked for
 * each periodic message in the order of arbitration, and remembers those before. Times are picoseconds.
 */
final class ResponseTimes {
    /** Just below a full bus the busy period has no practical end. Real buses need a ten-thousandth of this. */
    private static final long STEPS = 200_000_000;

    private final long bitTime;

    /** Messages of one period interfere like one, and a bus has few periods. */
    private final Map<Long, Long> transmissionsByPeriod = new HashMap<>();

    private BigDecimal load = BigDecimal.ZERO;
    private long steps;

    ResponseTimes(long bitTime) {
        this.bitTime = bitTime;
    }

    /** Empty if there is no bound. */
    OptionalLong next(long transmission, long period, long blocking) {
        load = load.add(BigDecimal.valueOf(transmission).divide(BigDecimal.valueOf(period), 30, RoundingMode.UP));
        OptionalLong worst =
                load.compareTo(BigDecimal.ONE) < 0 ? worst(transmission, period, blocking) : OptionalLong.empty();
        transmissionsByPeriod.merge(period, transmission, Long::sum);
        return worst;
    }

    private OptionalLong worst(long transmission, long period, long blocking) {
        long busy = fixedPoint(
                transmission,
                time -> blocking + interference(time) + Picoseconds.divideUp(time, period) * transmission);
        long worst = 0;
        long queued = blocking;
        for (long instance = 0; instance * period < busy && !isSpent(busy); instance++) {
            long ahead = blocking + instance * transmission;
            queued = fixedPoint(queued, time -> ahead + interference(time + bitTime));
            worst = Math.max(worst, queued - instance * period + transmission);
        }
        return isSpent(busy) ? OptionalLong.empty() : OptionalLong.of(worst);
    }

    private long fixedPoint(long start, LongUnaryOperator demand) {
        long time = start;
        for (long next = demand.applyAsLong(time); next != time && !isSpent(time); next = demand.applyAsLong(time)) {
            time = next;
        }
        return time;
    }

    private long interference(long window) {
        steps += 1 + transmissionsByPeriod.size();
        long sum = 0;
        for (Map.Entry<Long, Long> group : transmissionsByPeriod.entrySet()) {
            sum += Picoseconds.divideUp(window, group.getKey()) * group.getValue();
        }
        return sum;
    }

    private boolean isSpent(long time) {
        return steps > STEPS || time > Picoseconds.LONGEST;
    }
}
