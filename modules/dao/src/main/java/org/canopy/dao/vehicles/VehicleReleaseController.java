package org.canopy.dao.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.vehicles.VehicleReleaseDto;
import org.canopy.entities.vehicles.VehicleReleaseEntity;

@ApplicationScoped
public class VehicleReleaseController extends GenericController<VehicleReleaseEntity, VehicleReleaseDto> {
    public VehicleReleaseController() {
        super(VehicleReleaseEntity.class, VehicleReleaseDto.class);
    }
}
