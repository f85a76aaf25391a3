package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.entities.network.SignalTypeEntity;

@ApplicationScoped
public class SignalTypeController extends GenericController<SignalTypeEntity, SignalTypeDto> {
    public SignalTypeController() {
        super(SignalTypeEntity.class, SignalTypeDto.class);
    }
}
