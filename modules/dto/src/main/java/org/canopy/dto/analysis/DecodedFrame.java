package org.canopy.dto.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A frame, and the signals that are present in it.
 *
 * @param j1939 null on another kind of bus
 */
public record DecodedFrame(
        String message,
        long messageId,
        int canId,
        boolean extended,
        String data,
        @Nullable J1939Id j1939,
        List<DecodedSignal> signals,
        List<Phrase> notices)
        implements Serializable {
    /** A float that is infinite or not a number has no value, nor has what J1939 calls not available or an error. */
    public record DecodedSignal(
            String name,
            long signalId,
            String raw,
            @Nullable BigDecimal value,
            String unit,
            @Nullable String label) implements Serializable {}
}
