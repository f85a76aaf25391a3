package org.canopy.dao.vehicles;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.vehicles.VehicleReleaseDto;
import org.canopy.entities.vehicles.VehicleReleaseEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface VehicleReleaseMapper extends EntityMapper<VehicleReleaseEntity, VehicleReleaseDto> {
    @Override
    @Mapping(target = "siteId", source = "site")
    @Mapping(target = "vehicleId", source = "vehicle")
    VehicleReleaseDto toDto(VehicleReleaseEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget VehicleReleaseEntity entity, VehicleReleaseDto dto);
}
