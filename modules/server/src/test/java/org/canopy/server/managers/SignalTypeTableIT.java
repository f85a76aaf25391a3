package org.canopy.server.managers;

import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Values;

class SignalTypeTableIT extends TableContract<SignalTypeDto> {
    SignalTypeTableIT() {
        super(SignalTypeDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("length", 1);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("decimals", 2).with("signed", true);
    }
}
