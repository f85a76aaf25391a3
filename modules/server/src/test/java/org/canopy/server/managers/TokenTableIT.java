package org.canopy.server.managers;

import org.canopy.dto.access.TokenDto;
import org.canopy.dto.schema.Values;

class TokenTableIT extends TableContract<TokenDto> {
    TokenTableIT() {
        super(TokenDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number));
    }

    @Override
    Values change(Scene scene) {
        return Values.of("name", "nightly build");
    }
}
