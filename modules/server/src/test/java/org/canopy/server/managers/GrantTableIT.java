package org.canopy.server.managers;

import jakarta.enterprise.inject.spi.CDI;
import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;

class GrantTableIT extends TableContract<GrantDto> {
    GrantTableIT() {
        super(GrantDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("userId", scene.addFull(UserDto.class).id()).with("role", Role.BUS_ADMIN);
    }

    @Override
    String choiceFor(GrantDto grant) {
        Managers managers = CDI.current().select(Managers.class).get();
        return managers.of(UserDto.class).get(admin, grant.userId()).login() + " › "
                + managers.of(SiteDto.class).get(admin, grant.siteId()).name();
    }

    @Override
    Values change(Scene scene) {
        return Values.of("role", Role.READER).with("busIds", List.of());
    }
}
