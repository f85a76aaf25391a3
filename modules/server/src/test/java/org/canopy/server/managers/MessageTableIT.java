package org.canopy.server.managers;

import java.math.BigDecimal;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.schema.Values;

class MessageTableIT extends TableContract<MessageDto> {
    MessageTableIT() {
        super(MessageDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("canId", number).with("length", 8);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("name", "pumpState").with("cycleTimeMs", new BigDecimal("12.5"));
    }
}
