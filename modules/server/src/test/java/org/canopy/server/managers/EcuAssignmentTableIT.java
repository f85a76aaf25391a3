package org.canopy.server.managers;

import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.dto.vehicles.VehicleDto;

class EcuAssignmentTableIT extends TableContract<EcuAssignmentDto> {
    EcuAssignmentTableIT() {
        super(EcuAssignmentDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        long busId = scene.the(VehicleDto.class).busIds().get(0);
        return Values.of("nodeBusId", busId)
                .with(
                        "nodeId",
                        scene.add(NodeDto.class, Values.of("busId", busId).with("number", null))
                                .id())
                .with("ecu", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("ecu", "Another");
    }
}
