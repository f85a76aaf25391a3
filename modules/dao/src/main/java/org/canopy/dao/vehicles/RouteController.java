package org.canopy.dao.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.entities.vehicles.RouteEntity;

@ApplicationScoped
public class RouteController extends GenericController<RouteEntity, RouteDto> {
    public RouteController() {
        super(RouteEntity.class, RouteDto.class);
    }
}
