package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.network.CycleDto;
import org.canopy.entities.network.CycleEntity;

@ApplicationScoped
public class CycleController extends GenericController<CycleEntity, CycleDto> {
    public CycleController() {
        super(CycleEntity.class, CycleDto.class);
    }
}
