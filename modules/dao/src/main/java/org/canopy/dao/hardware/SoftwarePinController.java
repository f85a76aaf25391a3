package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.entities.hardware.SoftwarePinEntity;

@ApplicationScoped
public class SoftwarePinController extends GenericController<SoftwarePinEntity, SoftwarePinDto> {
    public SoftwarePinController() {
        super(SoftwarePinEntity.class, SoftwarePinDto.class);
    }
}
