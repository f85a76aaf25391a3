package org.canopy.dao.functions;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.entities.functions.ParameterEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface ParameterMapper extends EntityMapper<ParameterEntity, ParameterDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    ParameterDto toDto(ParameterEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget ParameterEntity entity, ParameterDto dto);
}
