package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.Gate;

/** Answers which messages and signals a software module sends or receives, as filters for their lists. */
@Gate
@ApplicationScoped
@Transactional
public class TrafficManager {
    @Inject
    SoftwareModuleManager modules;

    @Inject
    Controllers controllers;

    public Filter signalsOf(WorkContext context, long moduleId, Traffic asked) {
        return new TrafficFilters(controllers).signalsOf(modules.get(context, moduleId), asked);
    }

    public Filter messagesOf(WorkContext context, long moduleId, Traffic asked) {
        return new TrafficFilters(controllers).messagesOf(modules.get(context, moduleId), asked);
    }
}
