package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.entities.network.IdentifierSlotEntity;

@ApplicationScoped
public class IdentifierSlotController extends GenericController<IdentifierSlotEntity, IdentifierSlotDto> {
    public IdentifierSlotController() {
        super(IdentifierSlotEntity.class, IdentifierSlotDto.class);
    }
}
