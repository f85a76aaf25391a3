package org.canopy.dto.hardware;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/**
 * A hardware module with its software, as it is built into a vehicle.
 *
 * @param functionCodeIds those that are approved for it
 */
@Table(value = "software-modules", label = "partNumber", caption = "softwareVersion")
@Unique({"busId", "softwareVersion", "partNumber"})
public record SoftwareModuleDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @NotBlank @Size(max = 64) String partNumber,
        @Searched @Initial("") @Size(max = 64) String softwareVersion,
        @Nullable LocalDate releasedOn,
        @Searched @Reference(HardwareModuleDto.class) long hardwareModuleId,
        @Reference(NodeDto.class) @Nullable Long nodeId,
        @Reference(FunctionCodeDto.class) List<Long> functionCodeIds,
        @Searched Texts description)
        implements Dto {}
