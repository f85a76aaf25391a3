package org.canopy.dao.access;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.grants.GrantDto;
import org.canopy.entities.access.GrantEntity;

@ApplicationScoped
public class GrantController extends GenericController<GrantEntity, GrantDto> {
    public GrantController() {
        super(GrantEntity.class, GrantDto.class);
    }
}
