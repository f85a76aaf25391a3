package org.canopy.dto.functions;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Added;
import org.canopy.dto.schema.Bookkeeping;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/**
 * A job that a pin can be given. It ties the pin to signals.
 *
 * @param parameterGaps see {@link ParameterPositions}
 * @param holderId the user who has reserved the number and not yet given it a direction
 * @param reservedBy their login at that time, which everyone may read
 */
@Table(value = "function-codes", label = "number", caption = "description")
@Unique({"busId", "number"})
public record FunctionCodeDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @Min(0) int number,
        boolean input,
        boolean output,
        @Reference(ParameterDto.class) List<Long> parameterIds,

        @Added @Size(max = 4_000) @Pattern(regexp = ParameterPositions.GAPS, message = "invalid.positions") @Nullable
        String parameterGaps,

        @Reference(SignalDto.class) List<Long> readSignalIds,
        @Reference(SignalDto.class) List<Long> writtenSignalIds,
        @Searched Texts description,

        @Bookkeeping @Reference(UserDto.class) @Access(READ_ONLY) @Nullable
        Long holderId,

        @Searched @Access(READ_ONLY) @Size(max = 100) @Nullable
        String reservedBy,

        @Access(READ_ONLY) @Nullable Instant reservedAt)
        implements Dto {}
