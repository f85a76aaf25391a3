package org.canopy.server.managers;

import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.schema.Values;

class ConnectorFunctionTableIT extends TableContract<ConnectorFunctionDto> {
    ConnectorFunctionTableIT() {
        super(ConnectorFunctionDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("code", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("index", 3).with("analogIn", true);
    }
}
