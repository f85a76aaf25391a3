package org.canopy.dto.functions;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/** A value that the service tool sets for a function code. */
@Table(value = "parameters", label = "number", caption = "description")
@Unique({"busId", "number"})
public record ParameterDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @Min(0) int number,
        @Nullable BigDecimal minimum,
        @Nullable BigDecimal maximum,
        @Nullable BigDecimal defaultValue,
        @Searched Texts description)
        implements Dto {}
