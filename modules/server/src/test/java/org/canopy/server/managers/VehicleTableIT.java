package org.canopy.server.managers;

import java.util.List;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.VehicleDto;

class VehicleTableIT extends TableContract<VehicleDto> {
    VehicleTableIT() {
        super(VehicleDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number))
                .with(
                        "busIds",
                        List.of(
                                scene.add(BusDto.class, Values.NONE).id(),
                                scene.add(BusDto.class, Values.NONE).id()));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("name", scene.name(99));
    }
}
