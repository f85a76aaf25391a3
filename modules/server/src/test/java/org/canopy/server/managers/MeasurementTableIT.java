package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.UnitSystem;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

class MeasurementTableIT extends TableContract<MeasurementDto> {
    MeasurementTableIT() {
        super(MeasurementDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("unitSystem", UnitSystem.BOTH);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("unitSystem", UnitSystem.IMPERIAL).with("factor", new BigDecimal("0.145"));
    }

    @Test
    void aMinimumAboveTheMaximumIsRefused() {
        assertThatThrownBy(() -> scene.add(MeasurementDto.class, Values.of("minimum", BigDecimal.ONE)))
                .hasMessageContaining("minimum: Must be at most 0");
    }
}
