package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.entities.network.AcceptedFindingEntity;

@ApplicationScoped
public class AcceptedFindingController extends GenericController<AcceptedFindingEntity, AcceptedFindingDto> {
    public AcceptedFindingController() {
        super(AcceptedFindingEntity.class, AcceptedFindingDto.class);
    }
}
