package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.entities.hardware.SoftwareModuleEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface SoftwareModuleMapper extends EntityMapper<SoftwareModuleEntity, SoftwareModuleDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "hardwareModuleId", source = "hardwareModule")
    @Mapping(target = "nodeId", source = "node")
    @Mapping(target = "functionCodeIds", source = "functionCodes")
    SoftwareModuleDto toDto(SoftwareModuleEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget SoftwareModuleEntity entity, SoftwareModuleDto dto);
}
