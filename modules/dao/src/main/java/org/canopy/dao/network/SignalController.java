package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.network.SignalDto;
import org.canopy.entities.network.SignalEntity;

@ApplicationScoped
public class SignalController extends NetworkPartController<SignalEntity, SignalDto> {
    public SignalController() {
        super(SignalEntity.class, SignalDto.class, "messageId");
    }
}
