package org.canopy.dao.access;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.grants.GrantDto;
import org.canopy.entities.access.GrantEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface GrantMapper extends EntityMapper<GrantEntity, GrantDto> {
    @Override
    @Mapping(target = "userId", source = "user")
    @Mapping(target = "siteId", source = "site")
    @Mapping(target = "busIds", source = "buses")
    GrantDto toDto(GrantEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget GrantEntity entity, GrantDto dto);
}
