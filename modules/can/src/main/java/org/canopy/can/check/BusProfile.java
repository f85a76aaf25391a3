package org.canopy.can.check;

import java.math.BigDecimal;
import java.util.Map;
import org.canopy.can.network.CanId;
import org.canopy.can.timing.BitRates;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a bus beyond its network.
 *
 * @param rates null if they are unknown, and no deadline can be checked
 */
public record BusProfile(
        boolean standardIds,
        boolean extendedIds,
        boolean fd,
        @Nullable BitRates rates,
        Map<CanId, BigDecimal> deadlinesMs,
        boolean j1939) {
    public BusProfile(
            boolean standardIds,
            boolean extendedIds,
            boolean fd,
            @Nullable BitRates rates,
            Map<CanId, BigDecimal> deadlinesMs) {
        this(standardIds, extendedIds, fd, rates, deadlinesMs, false);
    }

    /** A bus that allows any frame. */
    public static BusProfile open(@Nullable BitRates rates, Map<CanId, BigDecimal> deadlinesMs) {
        return new BusProfile(true, true, true, rates, deadlinesMs);
    }
}
