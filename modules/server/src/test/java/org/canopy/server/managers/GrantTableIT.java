package org.canopy.server.managers;

import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.schema.Values;

class GrantTableIT extends TableContract<GrantDto> {
    GrantTableIT() {
        super(GrantDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("userId", scene.addFull(UserDto.class).id()).with("role", Role.BUS_ADMIN);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("role", Role.READER).with("busIds", List.of());
    }
}
