package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.entities.network.AcceptedFindingEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface AcceptedFindingMapper extends EntityMapper<AcceptedFindingEntity, AcceptedFindingDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    AcceptedFindingDto toDto(AcceptedFindingEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget AcceptedFindingEntity entity, AcceptedFindingDto dto);
}
