package org.canopy.dao.access;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.access.UserDto;
import org.canopy.entities.access.UserEntity;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface UserMapper extends EntityMapper<UserEntity, UserDto> {
    @Override
    @Mapping(target = "password", constant = "")
    UserDto toDto(UserEntity entity);

    @Override
    @Mapping(target = "passwordHash", ignore = true)
    @Mapping(target = "companySubject", ignore = true)
    void update(@MappingTarget UserEntity entity, UserDto dto);
}
