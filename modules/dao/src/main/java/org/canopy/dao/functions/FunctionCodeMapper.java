package org.canopy.dao.functions;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.entities.functions.FunctionCodeEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface FunctionCodeMapper extends EntityMapper<FunctionCodeEntity, FunctionCodeDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "parameterIds", source = "parameters")
    @Mapping(target = "readSignalIds", source = "readSignals")
    @Mapping(target = "writtenSignalIds", source = "writtenSignals")
    @Mapping(target = "holderId", source = "holder")
    FunctionCodeDto toDto(FunctionCodeEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget FunctionCodeEntity entity, FunctionCodeDto dto);
}
