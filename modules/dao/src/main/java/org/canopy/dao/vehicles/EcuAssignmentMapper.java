package org.canopy.dao.vehicles;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.entities.vehicles.EcuAssignmentEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface EcuAssignmentMapper extends EntityMapper<EcuAssignmentEntity, EcuAssignmentDto> {
    @Override
    @Mapping(target = "siteId", source = "site")
    @Mapping(target = "vehicleId", source = "vehicle")
    EcuAssignmentDto toDto(EcuAssignmentEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget EcuAssignmentEntity entity, EcuAssignmentDto dto);
}
