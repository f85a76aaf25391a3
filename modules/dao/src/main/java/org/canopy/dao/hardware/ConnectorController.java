package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.entities.hardware.ConnectorEntity;

@ApplicationScoped
public class ConnectorController extends GenericController<ConnectorEntity, ConnectorDto> {
    public ConnectorController() {
        super(ConnectorEntity.class, ConnectorDto.class);
    }
}
