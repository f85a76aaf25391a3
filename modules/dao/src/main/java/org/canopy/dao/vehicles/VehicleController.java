package org.canopy.dao.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.entities.vehicles.VehicleEntity;

@ApplicationScoped
public class VehicleController extends GenericController<VehicleEntity, VehicleDto> {
    public VehicleController() {
        super(VehicleEntity.class, VehicleDto.class);
    }
}
