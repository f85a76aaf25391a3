package org.canopy.server.managers;

import org.canopy.dto.company.SiteDto;
import org.canopy.dto.schema.Values;

class SiteTableIT extends TableContract<SiteDto> {
    SiteTableIT() {
        super(SiteDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("code", scene.name(number)).with("name", "Plant " + scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("name", "assembly hall").with("plantNumber", "07");
    }
}
