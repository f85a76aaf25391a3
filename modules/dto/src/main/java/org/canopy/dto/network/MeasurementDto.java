package org.canopy.dto.network;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.canopy.can.network.Limits;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.canopy.dto.schema.Values;

/** A physical quantity in one unit: value = raw × factor + offset. */
@Table("measurements")
@Unique("name")
public record MeasurementDto(
        long id,
        int version,
        @Searched @NotBlank @Size(max = 255) String name,
        @Initial("metric") UnitSystem unitSystem,

        @Searched @Initial("") @Size(max = Limits.UNIT_LENGTH)
        String unit,

        @Initial("1") BigDecimal factor,
        @Initial("0") BigDecimal offset,
        @Initial("0") BigDecimal minimum,
        @Initial("0") BigDecimal maximum,
        @Searched Texts description)
        implements Dto {

    /** What a signal takes from it, by the names that both give these fields. */
    public Values scaling() {
        return Values.of("factor", factor)
                .with("offset", offset)
                .with("minimum", minimum)
                .with("maximum", maximum)
                .with("unit", unit);
    }
}
