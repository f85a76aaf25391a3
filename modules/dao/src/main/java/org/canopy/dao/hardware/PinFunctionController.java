package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.PinFunctionDto;
import org.canopy.entities.hardware.PinFunctionEntity;

@ApplicationScoped
public class PinFunctionController extends GenericController<PinFunctionEntity, PinFunctionDto> {
    public PinFunctionController() {
        super(PinFunctionEntity.class, PinFunctionDto.class);
    }
}
