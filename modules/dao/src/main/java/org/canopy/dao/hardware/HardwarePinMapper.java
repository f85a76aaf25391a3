package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.entities.hardware.HardwarePinEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface HardwarePinMapper extends EntityMapper<HardwarePinEntity, HardwarePinDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "hardwareModuleId", source = "hardwareModule")
    @Mapping(target = "connectorId", source = "connector")
    @Mapping(target = "connectorFunctionId", source = "connectorFunction")
    @Mapping(target = "pinLabelId", source = "pinLabel")
    @Mapping(target = "firstFunctionId", source = "firstFunction")
    @Mapping(target = "secondFunctionId", source = "secondFunction")
    HardwarePinDto toDto(HardwarePinEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget HardwarePinEntity entity, HardwarePinDto dto);
}
