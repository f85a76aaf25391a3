package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.MessageDto;
import org.canopy.entities.network.MessageEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface MessageMapper extends EntityMapper<MessageEntity, MessageDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "senderIds", source = "senders")
    MessageDto toDto(MessageEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget MessageEntity entity, MessageDto dto);
}
