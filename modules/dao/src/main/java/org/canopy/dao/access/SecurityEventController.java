package org.canopy.dao.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.entities.access.SecurityEventEntity;

/** Its type keeps it out of the company's tables. */
@ApplicationScoped
@Typed(SecurityEventController.class)
public class SecurityEventController extends GenericController<SecurityEventEntity, SecurityEventDto> {
    public SecurityEventController() {
        super(SecurityEventEntity.class, SecurityEventDto.class);
    }
}
