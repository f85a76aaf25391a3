package org.canopy.server.managers;

import java.math.BigDecimal;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.schema.Values;

class CycleTableIT extends TableContract<CycleDto> {
    CycleTableIT() {
        super(CycleDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("periodMs", BigDecimal.valueOf(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("periodMs", new BigDecimal("2.5"));
    }
}
