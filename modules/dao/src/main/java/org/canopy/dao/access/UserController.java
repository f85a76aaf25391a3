package org.canopy.dao.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.access.UserDto;
import org.canopy.entities.access.UserEntity;
import org.canopy.entities.access.UserEntity_;

@ApplicationScoped
public class UserController extends GenericController<UserEntity, UserDto> {
    public UserController() {
        super(UserEntity.class, UserDto.class);
    }

    public UserDto saveWithPassword(UserDto user, String passwordHash) {
        return save(user, entity -> entity.setPasswordHash(passwordHash));
    }

    public UserDto saveWithSubject(UserDto user, String companySubject) {
        return save(user, entity -> entity.setCompanySubject(companySubject));
    }

    public Optional<UserDto> withSubject(String companySubject) {
        return rows().firstWith(UserEntity_.companySubject, companySubject).flatMap(user -> find(user.getId()));
    }

    public Optional<String> passwordHashOf(String login) {
        return rows().firstWith(UserEntity_.login, login).map(UserEntity::getPasswordHash);
    }
}
