package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.SignalDto;
import org.canopy.entities.network.SignalEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface SignalMapper extends EntityMapper<SignalEntity, SignalDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "messageId", source = "message")
    @Mapping(target = "signalTypeId", source = "signalType")
    @Mapping(target = "receiverIds", source = "receivers")
    SignalDto toDto(SignalEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget SignalEntity entity, SignalDto dto);
}
