package org.canopy.dto.vehicles;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.DANGLE;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.can.network.Limits;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;
import org.canopy.dto.schema.Within;
import org.jspecify.annotations.Nullable;

/**
 * Says which ECU a node belongs to. A node without one belongs to the ECU of its own name.
 *
 * @param nodeBusId follows from the node
 */
@Table(value = "ecu-assignments", label = "ecu")
@Unique({"vehicleId", "nodeId"})
public record EcuAssignmentDto(
        long id,
        int version,

        @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        @Reference(value = VehicleDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long vehicleId,

        @Reference(value = BusDto.class, onDelete = DANGLE) @Nullable
        Long nodeBusId,

        @Searched @Reference(value = NodeDto.class, onDelete = DANGLE) @Within("nodeBusId")
        long nodeId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String ecu)
        implements VehiclePart {}
