package org.canopy.server.managers;

import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.schema.Values;

class FunctionCodeTableIT extends TableContract<FunctionCodeDto> {
    FunctionCodeTableIT() {
        super(FunctionCodeDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("number", number).with("input", true);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("output", true);
    }
}
