package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.entities.hardware.ConnectorFunctionEntity;

@ApplicationScoped
public class ConnectorFunctionController extends GenericController<ConnectorFunctionEntity, ConnectorFunctionDto> {
    public ConnectorFunctionController() {
        super(ConnectorFunctionEntity.class, ConnectorFunctionDto.class);
    }
}
