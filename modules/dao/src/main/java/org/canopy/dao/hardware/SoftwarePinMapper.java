package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.entities.hardware.SoftwarePinEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface SoftwarePinMapper extends EntityMapper<SoftwarePinEntity, SoftwarePinDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "softwareModuleId", source = "softwareModule")
    @Mapping(target = "connectorId", source = "connector")
    @Mapping(target = "connectorFunctionId", source = "connectorFunction")
    @Mapping(target = "pinLabelId", source = "pinLabel")
    @Mapping(target = "firstFunctionId", source = "firstFunction")
    @Mapping(target = "secondFunctionId", source = "secondFunction")
    @Mapping(target = "defaultCodeId", source = "defaultCode")
    @Mapping(target = "configuredCodeId", source = "configuredCode")
    @Mapping(target = "additionalCodeId", source = "additionalCode")
    SoftwarePinDto toDto(SoftwarePinEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget SoftwarePinEntity entity, SoftwarePinDto dto);
}
