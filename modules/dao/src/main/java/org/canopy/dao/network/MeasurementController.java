package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.entities.network.MeasurementEntity;

@ApplicationScoped
public class MeasurementController extends GenericController<MeasurementEntity, MeasurementDto> {
    public MeasurementController() {
        super(MeasurementEntity.class, MeasurementDto.class);
    }
}
