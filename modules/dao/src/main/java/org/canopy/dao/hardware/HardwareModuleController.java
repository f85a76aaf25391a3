package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.entities.hardware.HardwareModuleEntity;

@ApplicationScoped
public class HardwareModuleController extends GenericController<HardwareModuleEntity, HardwareModuleDto> {
    public HardwareModuleController() {
        super(HardwareModuleEntity.class, HardwareModuleDto.class);
    }
}
