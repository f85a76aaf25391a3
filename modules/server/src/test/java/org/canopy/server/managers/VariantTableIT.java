package org.canopy.server.managers;

import java.util.List;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.VariantDto;

class VariantTableIT extends TableContract<VariantDto> {
    VariantTableIT() {
        super(VariantDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("options", List.of("ladder", "foam system"));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("options", List.of("winch"));
    }
}
