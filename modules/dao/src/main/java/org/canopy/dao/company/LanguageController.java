package org.canopy.dao.company;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.company.LanguageDto;
import org.canopy.entities.company.LanguageEntity;

@ApplicationScoped
public class LanguageController extends GenericController<LanguageEntity, LanguageDto> {
    public LanguageController() {
        super(LanguageEntity.class, LanguageDto.class);
    }
}
