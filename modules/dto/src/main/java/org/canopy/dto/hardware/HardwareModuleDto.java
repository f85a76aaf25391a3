package org.canopy.dto.hardware;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/** A controller as it is bought. */
@Table(value = "hardware-modules", label = "partNumber", caption = "description")
@Unique({"busId", "partNumber"})
public record HardwareModuleDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @NotBlank @Size(max = 64) String partNumber,
        @Reference(ProgrammingCategoryDto.class) @Nullable Long programmingCategoryId,
        @Searched Texts description)
        implements Dto {}
