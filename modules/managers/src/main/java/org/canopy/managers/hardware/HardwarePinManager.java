package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class HardwarePinManager extends GenericManager<HardwarePinDto> {
    public HardwarePinManager() {
        super(Policy.NETWORK);
    }
}
