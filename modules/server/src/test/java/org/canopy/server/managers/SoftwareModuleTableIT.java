package org.canopy.server.managers;

import java.time.LocalDate;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.schema.Values;

class SoftwareModuleTableIT extends TableContract<SoftwareModuleDto> {
    SoftwareModuleTableIT() {
        super(SoftwareModuleDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("partNumber", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("releasedOn", LocalDate.of(2026, 1, 31));
    }
}
