package org.canopy.server.managers;

import java.util.List;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.dto.vehicles.VehicleReleaseDto;

class VehicleReleaseTableIT extends TableContract<VehicleReleaseDto> {
    VehicleReleaseTableIT() {
        super(VehicleReleaseDto.class);
    }

    @Override
    Values sample(Scene scene, int number) { // Each of its buses would take a right of its own.
        VehicleDto empty = scene.add(VehicleDto.class, Values.of("busIds", List.of()));
        return Values.of("vehicleId", empty.id())
                .with("name", scene.name(number))
                .with("note", "First line\nSecond line");
    }

    @Override
    Values change(Scene scene) {
        return Values.NONE;
    }
}
