package org.canopy.server.managers;

import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Values;

class NodeTableIT extends TableContract<NodeDto> {
    NodeTableIT() {
        super(NodeDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("number", number);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("number", null);
    }
}
