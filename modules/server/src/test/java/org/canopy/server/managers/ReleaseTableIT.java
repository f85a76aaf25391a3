package org.canopy.server.managers;

import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.schema.Values;

class ReleaseTableIT extends TableContract<ReleaseDto> {

    ReleaseTableIT() {
        super(ReleaseDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("note", "First line\nSecond line");
    }

    @Override
    Values change(Scene scene) {
        return Values.NONE;
    }
}
