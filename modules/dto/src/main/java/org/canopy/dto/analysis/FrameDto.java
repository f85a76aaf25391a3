package org.canopy.dto.analysis;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Limits;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Table;

/** A frame to decode. The data are hexadecimal. */
@Table(value = "frames", label = "canId")
public record FrameDto(
        @Hex @Min(0) int canId,
        boolean extended,
        @Initial("") @Size(max = 4 * Limits.MESSAGE_BYTES) String data) {
    public CanId identifier() {
        return new CanId(canId, extended);
    }
}
