package org.canopy.dao.company;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.company.SiteDto;
import org.canopy.entities.company.SiteEntity;

@ApplicationScoped
public class SiteController extends GenericController<SiteEntity, SiteDto> {
    public SiteController() {
        super(SiteEntity.class, SiteDto.class);
    }
}
