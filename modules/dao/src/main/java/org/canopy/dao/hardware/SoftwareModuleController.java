package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.entities.hardware.SoftwareModuleEntity;

@ApplicationScoped
public class SoftwareModuleController extends GenericController<SoftwareModuleEntity, SoftwareModuleDto> {
    public SoftwareModuleController() {
        super(SoftwareModuleEntity.class, SoftwareModuleDto.class);
    }
}
