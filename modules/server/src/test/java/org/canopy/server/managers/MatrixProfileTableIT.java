package org.canopy.server.managers;

import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.dto.schema.Values;

class MatrixProfileTableIT extends TableContract<MatrixProfileDto> {
    MatrixProfileTableIT() {
        super(MatrixProfileDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number)).with("layout", "Frame = id/hex\nSignal = signal-name");
    }

    @Override
    Values change(Scene scene) {
        return Values.of("motorolaStartBit", StartBitConvention.LSB);
    }
}
