package org.canopy.server.managers;

import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.Protocol;
import org.canopy.dto.schema.Values;

class BusTypeTableIT extends TableContract<BusTypeDto> {
    BusTypeTableIT() {
        super(BusTypeDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("protocol", Protocol.CAN_FD).with("dataBitRate", 2_000_000);
    }
}
