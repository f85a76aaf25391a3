package org.canopy.server.managers;

import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;

class HardwarePinTableIT extends TableContract<HardwarePinDto> {
    HardwarePinTableIT() {
        super(HardwarePinDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("hardwarePin", scene.name(number)).with("softwarePin", "IN" + number);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("remark", Texts.of("en", "Shielded"));
    }
}
