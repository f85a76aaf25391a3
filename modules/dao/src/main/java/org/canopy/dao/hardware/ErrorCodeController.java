package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.entities.hardware.ErrorCodeEntity;

@ApplicationScoped
public class ErrorCodeController extends GenericController<ErrorCodeEntity, ErrorCodeDto> {
    public ErrorCodeController() {
        super(ErrorCodeEntity.class, ErrorCodeDto.class);
    }
}
