package org.canopy.server.managers;

import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.ValueLabel;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Values;

class SignalTableIT extends TableContract<SignalDto> {
    SignalTableIT() {
        super(SignalDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number))
                .with("startBit", number)
                .with("length", 1)
                .with("signalTypeId", null)
                .with("factor", new BigDecimal("2.5"));
    }

    /** As text, this factor would sort before that of the samples. */
    @Override
    Values change(Scene scene) {
        return Values.of("factor", new BigDecimal("10.25"))
                .with("valueLabels", List.of(new ValueLabel(BigDecimal.ONE, "On")));
    }
}
