package org.canopy.dao.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.entities.vehicles.VariantEntity;

@ApplicationScoped
public class VariantController extends GenericController<VariantEntity, VariantDto> {
    public VariantController() {
        super(VariantEntity.class, VariantDto.class);
    }
}
