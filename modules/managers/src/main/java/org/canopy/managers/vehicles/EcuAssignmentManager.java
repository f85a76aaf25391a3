package org.canopy.managers.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class EcuAssignmentManager extends VehiclePartManager<EcuAssignmentDto> {
    public EcuAssignmentManager() {
        super(Policy.NETWORK);
    }
}
