package org.canopy.server.managers;

import java.util.UUID;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.schema.Values;

class HardwareModuleTableIT extends TableContract<HardwareModuleDto> {
    HardwareModuleTableIT() {
        super(HardwareModuleDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("partNumber", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("partNumber", scene.name(99) + "-" + UUID.randomUUID());
    }
}
