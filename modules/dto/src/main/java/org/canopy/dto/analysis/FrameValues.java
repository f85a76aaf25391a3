package org.canopy.dto.analysis;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.Limits;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** Values to encode. The data are what they are written over; zeros if there are none. */
@Table(value = "frames", label = "canId")
public record FrameValues(
        @Hex @Min(0) int canId,
        boolean extended,
        @Initial("") @Size(max = 4 * Limits.MESSAGE_BYTES) String data,
        List<SignalValue> signals) {
    /**
     * A physical value, or else a label.
     *
     * @param occurrence for a name that a message has twice, 1 for the second
     */
    public record SignalValue(
            String name,
            @Nullable Integer occurrence,
            @Nullable BigDecimal value,
            @Nullable String label) {}

    public FrameDto frame() {
        return new FrameDto(canId, extended, data);
    }
}
