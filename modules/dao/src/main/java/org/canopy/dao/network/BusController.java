package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.network.BusDto;
import org.canopy.entities.network.BusEntity;

@ApplicationScoped
public class BusController extends GenericController<BusEntity, BusDto> {
    public BusController() {
        super(BusEntity.class, BusDto.class);
    }
}
