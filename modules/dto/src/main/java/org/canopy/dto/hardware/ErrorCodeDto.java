package org.canopy.dto.hardware;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Min;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;

/** A fault that a software module can report. */
@Table(value = "error-codes", label = "number", caption = "description")
@Unique({"softwareModuleId", "number"})
public record ErrorCodeDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(READ_ONLY)
        long busId,

        @Reference(value = SoftwareModuleDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long softwareModuleId,

        @Searched @Min(0) int number,
        @Searched Texts description,
        @Searched Texts remedy)
        implements Dto {}
