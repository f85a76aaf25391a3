package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class ConnectorFunctionManager extends GenericManager<ConnectorFunctionDto> {

    public ConnectorFunctionManager() {
        super(Policy.CATALOG);
    }
}
