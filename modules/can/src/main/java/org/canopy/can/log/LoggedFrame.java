package org.canopy.can.log;

import java.math.BigDecimal;
import org.canopy.can.network.CanId;

/** A data frame in a log. The time is in microseconds. */
@SuppressWarnings("ArrayRecordComponent") // Handed on once and never compared.
public record LoggedFrame(int line, long time, String channel, CanId id, byte[] data) {
    public BigDecimal seconds() {
        return BigDecimal.valueOf(time, 6);
    }
}
