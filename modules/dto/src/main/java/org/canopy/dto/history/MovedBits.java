package org.canopy.dto.history;

import java.io.Serializable;
import org.canopy.can.network.BitRange;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.jspecify.annotations.Nullable;

/** Where a signal was, and where it is. */
public record MovedBits(BitRange before, BitRange after) implements Serializable {
    /** Null unless both are a signal, on different bits. */
    public static @Nullable MovedBits between(@Nullable Dto before, @Nullable Dto after) {
        return before instanceof SignalDto was
                        && after instanceof SignalDto is
                        && !was.bits().equals(is.bits())
                ? new MovedBits(was.bits(), is.bits())
                : null;
    }
}
