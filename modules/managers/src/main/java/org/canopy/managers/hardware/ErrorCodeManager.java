package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class ErrorCodeManager extends GenericManager<ErrorCodeDto> {
    public ErrorCodeManager() {
        super(Policy.NETWORK);
    }
}
