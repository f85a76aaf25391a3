package org.canopy.dao.vehicles;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.entities.vehicles.VehicleEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface VehicleMapper extends EntityMapper<VehicleEntity, VehicleDto> {
    @Override
    @Mapping(target = "siteId", source = "site")
    @Mapping(target = "busIds", source = "buses")
    VehicleDto toDto(VehicleEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget VehicleEntity entity, VehicleDto dto);
}
