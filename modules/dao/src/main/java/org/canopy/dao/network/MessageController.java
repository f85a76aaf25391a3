package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.network.MessageDto;
import org.canopy.entities.network.MessageEntity;

@ApplicationScoped
public class MessageController extends NetworkPartController<MessageEntity, MessageDto> {
    public MessageController() {
        super(MessageEntity.class, MessageDto.class, "busId");
    }
}
