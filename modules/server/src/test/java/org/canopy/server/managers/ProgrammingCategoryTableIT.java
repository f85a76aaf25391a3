package org.canopy.server.managers;

import org.canopy.dto.hardware.ProgrammingCategoryDto;
import org.canopy.dto.schema.Values;

class ProgrammingCategoryTableIT extends TableContract<ProgrammingCategoryDto> {
    ProgrammingCategoryTableIT() {
        super(ProgrammingCategoryDto.class);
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
