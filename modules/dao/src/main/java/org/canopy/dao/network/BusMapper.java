package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.BusDto;
import org.canopy.entities.network.BusEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface BusMapper extends EntityMapper<BusEntity, BusDto> {
    @Override
    @Mapping(target = "siteId", source = "site")
    @Mapping(target = "busTypeId", source = "busType")
    @Mapping(target = "runLike", ignore = true) // It looks like a setter.
    BusDto toDto(BusEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget BusEntity entity, BusDto dto);
}
