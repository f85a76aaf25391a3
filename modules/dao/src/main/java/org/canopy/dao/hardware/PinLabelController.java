package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.entities.hardware.PinLabelEntity;

@ApplicationScoped
public class PinLabelController extends GenericController<PinLabelEntity, PinLabelDto> {
    public PinLabelController() {
        super(PinLabelEntity.class, PinLabelDto.class);
    }
}
