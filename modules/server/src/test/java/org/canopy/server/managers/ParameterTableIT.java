package org.canopy.server.managers;

import java.math.BigDecimal;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.schema.Values;

class ParameterTableIT extends TableContract<ParameterDto> {
    ParameterTableIT() {
        super(ParameterDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("number", number);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("maximum", new BigDecimal("12.5"));
    }
}
