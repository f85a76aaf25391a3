package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.entities.hardware.HardwareModuleEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface HardwareModuleMapper extends EntityMapper<HardwareModuleEntity, HardwareModuleDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "programmingCategoryId", source = "programmingCategory")
    HardwareModuleDto toDto(HardwareModuleEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget HardwareModuleEntity entity, HardwareModuleDto dto);
}
