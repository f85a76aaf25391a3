package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.hardware.PinFunctionDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class PinFunctionManager extends GenericManager<PinFunctionDto> {
    public PinFunctionManager() {
        super(Policy.CATALOG);
    }
}
