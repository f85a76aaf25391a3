package org.canopy.server.managers;

import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.schema.Values;

class AcceptedFindingTableIT extends TableContract<AcceptedFindingDto> {
    AcceptedFindingTableIT() {
        super(AcceptedFindingDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("rule", "no-sender").with("place", scene.name(number)).with("reason", "Sent by the tester");
    }

    @Override
    Values change(Scene scene) {
        return Values.of("reason", "Sent by the trailer");
    }
}
