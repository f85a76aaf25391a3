package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.network.CycleDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class CycleManager extends GenericManager<CycleDto> {
    public CycleManager() {
        super(Policy.CATALOG);
    }
}
