package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.can.network.CanId;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/** One line of a bus's identifier scheme. Each numbered node has a message in it, at base + step × number. */
@Table("identifier-slots")
@Unique({"busId", "name"})
public record IdentifierSlotDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @NotBlank @Size(max = 64) String name,
        @Hex @Min(0) @Max(CanId.MAX_EXTENDED) int base,
        @Initial("1") @Min(1) @Max(CanId.MAX_EXTENDED) int step,
        boolean extended,
        @Initial("8") @Min(0) @Max(64) int length,
        @Reference(CycleDto.class) @Nullable Long cycleId)
        implements Dto {

    public long canIdFor(int nodeNumber) {
        return base + (long) step * nodeNumber;
    }

    public int largestCanId() {
        return extended ? CanId.MAX_EXTENDED : CanId.MAX_STANDARD;
    }

    public String messageNameFor(NodeDto node) {
        return node.name() + "_" + name;
    }
}
