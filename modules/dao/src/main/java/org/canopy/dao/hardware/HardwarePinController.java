package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.entities.hardware.HardwarePinEntity;

@ApplicationScoped
public class HardwarePinController extends GenericController<HardwarePinEntity, HardwarePinDto> {
    public HardwarePinController() {
        super(HardwarePinEntity.class, HardwarePinDto.class);
    }
}
