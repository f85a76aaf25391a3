package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.canopy.can.network.Limits;
import org.canopy.can.network.ValueLabel;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * A definition that signals share.
 *
 * @param decimals the digits after the point with which its range is shown
 */
@Table("signal-types")
@Unique({"busId", "name"})
public record SignalTypeDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Min(1) @Max(Limits.SIGNAL_BITS) int length,
        boolean signed,
        @Min(0) @Max(20) @Nullable Integer decimals,
        @Reference(MeasurementDto.class) @Nullable Long metricMeasurementId,
        @Reference(MeasurementDto.class) @Nullable Long imperialMeasurementId,
        List<ValueLabel> valueLabels,
        @Searched Texts description)
        implements Dto {

    /** The one for this unit system, or else the only one. */
    public Optional<Long> measurementIdIn(UnitSystem system) {
        boolean imperial =
                metricMeasurementId == null || (system == UnitSystem.IMPERIAL && imperialMeasurementId != null);
        return Optional.ofNullable(imperial ? imperialMeasurementId : metricMeasurementId);
    }

    /** What its signals take from it: the metric scaling, or without a measurement none. */
    public Values definition(LongFunction<Optional<MeasurementDto>> measurements) {
        return measurementIdIn(UnitSystem.METRIC)
                .flatMap(measurements::apply)
                .map(MeasurementDto::scaling)
                .orElse(Values.NONE)
                .with("length", length)
                .with("signed", signed)
                .with("valueLabels", valueLabels);
    }
}
