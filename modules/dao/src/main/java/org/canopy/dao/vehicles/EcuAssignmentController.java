package org.canopy.dao.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.entities.vehicles.EcuAssignmentEntity;

@ApplicationScoped
public class EcuAssignmentController extends GenericController<EcuAssignmentEntity, EcuAssignmentDto> {
    public EcuAssignmentController() {
        super(EcuAssignmentEntity.class, EcuAssignmentDto.class);
    }
}
