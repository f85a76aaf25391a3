package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.entities.network.IdentifierSlotEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface IdentifierSlotMapper extends EntityMapper<IdentifierSlotEntity, IdentifierSlotDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "cycleId", source = "cycle")
    IdentifierSlotDto toDto(IdentifierSlotEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget IdentifierSlotEntity entity, IdentifierSlotDto dto);
}
