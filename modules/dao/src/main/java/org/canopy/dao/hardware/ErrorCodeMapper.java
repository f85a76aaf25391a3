package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.entities.hardware.ErrorCodeEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface ErrorCodeMapper extends EntityMapper<ErrorCodeEntity, ErrorCodeDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "softwareModuleId", source = "softwareModule")
    ErrorCodeDto toDto(ErrorCodeEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget ErrorCodeEntity entity, ErrorCodeDto dto);
}
