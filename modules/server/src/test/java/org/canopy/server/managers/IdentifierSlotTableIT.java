package org.canopy.server.managers;

import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.schema.Values;

class IdentifierSlotTableIT extends TableContract<IdentifierSlotDto> {
    IdentifierSlotTableIT() {
        super(IdentifierSlotDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("base", 0x100 + 0x20 * number);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("step", 2).with("length", 4);
    }
}
