package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.entities.network.BusTypeEntity;

@ApplicationScoped
public class BusTypeController extends GenericController<BusTypeEntity, BusTypeDto> {
    public BusTypeController() {
        super(BusTypeEntity.class, BusTypeDto.class);
    }
}
