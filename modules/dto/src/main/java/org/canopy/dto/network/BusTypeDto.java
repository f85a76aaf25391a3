package org.canopy.dto.network;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.can.network.Limits;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/** Bit rates are in bit/s; the data bit rate is that of CAN FD's data phase. */
@Table("bus-types")
@Unique("name")
public record BusTypeDto(
        long id,
        int version,
        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Initial("can") Protocol protocol,
        @Initial("11") int identifierBits,
        @Initial("500000") @Min(1) int bitRate,
        @Min(1) @Nullable Integer dataBitRate,
        @Searched Texts description)
        implements Dto {

    public boolean hasFd() {
        return protocol == Protocol.CAN_FD || dataBitRate != null;
    }
}
