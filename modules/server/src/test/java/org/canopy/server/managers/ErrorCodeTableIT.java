package org.canopy.server.managers;

import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;

class ErrorCodeTableIT extends TableContract<ErrorCodeDto> {
    ErrorCodeTableIT() {
        super(ErrorCodeDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("number", number);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("remedy", Texts.of("en", "Replace it"));
    }
}
