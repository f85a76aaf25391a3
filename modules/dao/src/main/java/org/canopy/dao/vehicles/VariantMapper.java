package org.canopy.dao.vehicles;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.entities.vehicles.VariantEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface VariantMapper extends EntityMapper<VariantEntity, VariantDto> {
    @Override
    @Mapping(target = "siteId", source = "site")
    @Mapping(target = "vehicleId", source = "vehicle")
    VariantDto toDto(VariantEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget VariantEntity entity, VariantDto dto);
}
