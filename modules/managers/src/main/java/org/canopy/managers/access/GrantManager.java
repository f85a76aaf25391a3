package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dao.locks.LockController;
import org.canopy.dto.access.GrantDto;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** System administrators give grants. Everyone sees their own. */
@ApplicationScoped
public class GrantManager extends GenericManager<GrantDto> {
    @Inject
    SecurityLog log;

    @Inject
    LockController locks;

    public GrantManager() {
        super(Policy.administered(Right.ADMINISTER_SYSTEM));
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().ownsAt("userId");
    }

    @Override
    protected GrantDto save(WorkContext context, @Nullable GrantDto before, GrantDto after) {
        if (after.role() == Role.BUS_ADMIN || after.busIds().isEmpty()) {
            return super.save(context, before, after);
        }
        if (before == null || !before.busIds().equals(after.busIds())) {
            throw invalid("busIds", "grant.busesNeedRole");
        }
        // The role changed, and the buses go with it.
        return super.save(context, before, type().with(after, "busIds", List.of()));
    }

    @Override
    protected void follow(WorkContext context, @Nullable GrantDto before, GrantDto after) {
        log.addChange(SecurityEventDto.Event.GRANT_CHANGED, context, type(), before, after);
        if (!after.role().includes(Role.ENGINEER)) {
            endLocksUnder(after);
        }
    }

    @Override
    protected void remove(WorkContext context, GrantDto grant) {
        log.addChange(SecurityEventDto.Event.GRANT_CHANGED, context, type(), grant, null);
        endLocksUnder(grant);
        super.remove(context, grant);
    }

    private void endLocksUnder(GrantDto grant) {
        locks.delete(Filter.equal("userId", grant.userId()).and(Filter.equal("siteId", grant.siteId())));
    }
}
