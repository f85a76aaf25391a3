package org.canopy.managers.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.canopy.dao.access.SecurityEventController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.managers.generic.Gate;

/** System administrators read the security log. Nobody changes it. */
@Gate
@ApplicationScoped
@Transactional
public class SecurityLogManager {
    @Inject
    SecurityEventController events;

    public Page<SecurityEventDto> page(WorkContext context, Query query) {
        context.actor().require(Right.ADMINISTER_SYSTEM, Place.COMPANY);
        return events.page(query, context.languages());
    }
}
