package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class ConnectorManager extends GenericManager<ConnectorDto> {
    public ConnectorManager() {
        super(Policy.CATALOG);
    }
}
