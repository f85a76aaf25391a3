package org.canopy.dao.access;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.access.TokenDto;
import org.canopy.entities.access.TokenEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface TokenMapper extends EntityMapper<TokenEntity, TokenDto> {
    @Override
    @Mapping(target = "userId", source = "user")
    TokenDto toDto(TokenEntity entity);

    @Override
    @InheritInverseConfiguration
    @Mapping(target = "secretHash", ignore = true)
    void update(@MappingTarget TokenEntity entity, TokenDto dto);
}
