package org.canopy.dao.history;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.entities.history.ReleaseEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface ReleaseMapper extends EntityMapper<ReleaseEntity, ReleaseDto> {

    @Mapping(target = "busId", source = "bus")
    @Override
    ReleaseDto toDto(ReleaseEntity entity);

    @InheritInverseConfiguration
    @Override
    void update(@MappingTarget ReleaseEntity entity, ReleaseDto dto);
}
