package org.canopy.server.managers;

import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.schema.Values;

class BusTableIT extends TableContract<BusDto> {
    BusTableIT() {
        super(BusDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("busTypeId", scene.the(BusTypeDto.class).id());
    }
}
