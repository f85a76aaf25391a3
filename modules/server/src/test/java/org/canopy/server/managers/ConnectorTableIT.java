package org.canopy.server.managers;

import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.schema.Values;

class ConnectorTableIT extends TableContract<ConnectorDto> {
    ConnectorTableIT() {
        super(ConnectorDto.class);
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
