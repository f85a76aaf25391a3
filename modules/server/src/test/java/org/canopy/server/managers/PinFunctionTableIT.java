package org.canopy.server.managers;

import org.canopy.dto.hardware.PinFunctionDto;
import org.canopy.dto.schema.Values;

class PinFunctionTableIT extends TableContract<PinFunctionDto> {
    PinFunctionTableIT() {
        super(PinFunctionDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("code", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("code", scene.name(99));
    }
}
