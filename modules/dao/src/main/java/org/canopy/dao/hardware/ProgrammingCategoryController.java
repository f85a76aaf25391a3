package org.canopy.dao.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.hardware.ProgrammingCategoryDto;
import org.canopy.entities.hardware.ProgrammingCategoryEntity;

@ApplicationScoped
public class ProgrammingCategoryController
        extends GenericController<ProgrammingCategoryEntity, ProgrammingCategoryDto> {
    public ProgrammingCategoryController() {
        super(ProgrammingCategoryEntity.class, ProgrammingCategoryDto.class);
    }
}
