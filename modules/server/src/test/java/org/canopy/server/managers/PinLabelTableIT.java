package org.canopy.server.managers;

import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.dto.schema.Values;

class PinLabelTableIT extends TableContract<PinLabelDto> {
    PinLabelTableIT() {
        super(PinLabelDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("code", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("exported", false);
    }
}
