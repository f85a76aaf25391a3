package org.canopy.dao.vehicles;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.entities.vehicles.RouteEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface RouteMapper extends EntityMapper<RouteEntity, RouteDto> {
    @Override
    @Mapping(target = "siteId", source = "site")
    @Mapping(target = "vehicleId", source = "vehicle")
    RouteDto toDto(RouteEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget RouteEntity entity, RouteDto dto);
}
