package org.canopy.dto.hardware;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;

/** What a pin can do electrically. */
@Table(value = "connector-functions", label = "code")
@Unique("code")
public record ConnectorFunctionDto(
        long id,
        int version,
        @Searched @NotBlank @Size(max = 64) String code,
        @Initial("0") @Min(0) int index,
        boolean analogIn,
        boolean analogOut,
        boolean digitalIn,
        boolean digitalOut,
        @Searched Texts description)
        implements Dto {

    /** Whether a pin with this function can run the code. */
    public boolean runs(FunctionCodeDto code) {
        return (code.input() && (analogIn || digitalIn)) || (code.output() && (analogOut || digitalOut));
    }
}
