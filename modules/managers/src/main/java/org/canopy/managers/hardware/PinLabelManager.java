package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class PinLabelManager extends GenericManager<PinLabelDto> {
    public PinLabelManager() {
        super(Policy.CATALOG);
    }
}
