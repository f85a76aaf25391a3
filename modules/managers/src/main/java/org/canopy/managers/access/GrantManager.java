package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.dao.locks.LockController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.Problem;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.security.SecurityLog;
import org.jspecify.annotations.Nullable;

/** System administrators give grants. Everyone sees their own. */
@ApplicationScoped
public class GrantManager extends GenericManager<GrantDto> {
    @Inject
    SecurityLog log;

    @Inject
    LockController locks;

    @Inject
    Managers managers;

    public GrantManager() {
        super(Policy.administered(Right.ADMINISTER_SYSTEM));
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().ownsAt("userId");
    }

    /** The buses go with the role that they were for. */
    @Override
    public Values complete(WorkContext context, @Nullable GrantDto before, Values values) {
        return before != null
                        && values.get("role") != Role.BUS_ADMIN
                        && before.busIds().equals(values.get("busIds"))
                ? values.with("busIds", List.of())
                : values;
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable GrantDto before, GrantDto after) {
        if (!after.busIds().isEmpty()
                && managers.of(BusDto.class)
                                .count(
                                        context.at(Place.COMPANY),
                                        Filter.in("id", after.busIds()).and(Filter.present("draftOf")))
                        > 0) {
            return new Faults().add("busIds", "request.notForDraft").all();
        }
        return after.role() == Role.BUS_ADMIN || after.busIds().isEmpty()
                ? List.of()
                : new Faults().add("busIds", "grant.busesNeedRole").all();
    }

    @Override
    public void written(WorkContext context, List<RowChange<GrantDto>> changes) {
        for (RowChange<GrantDto> change : changes) {
            log.addChange(SecurityEventDto.Event.GRANT_CHANGED, context, type(), change.before(), change.after());
            if (change.after() == null || !change.record().role().includes(Role.ENGINEER)) {
                endLocksUnder(change.record());
            }
        }
    }

    private void endLocksUnder(GrantDto grant) {
        locks.delete(Filter.equal("userId", grant.userId()).and(Filter.equal("siteId", grant.siteId())));
    }

    /** A role does not tell a grant from others. Its user and site do. */
    @Override
    public Map<Long, String> choices(WorkContext context, Filter filter, int limit) {
        List<GrantDto> grants = page(context, Query.of(filter).page(0, Math.min(limit, Query.MAX_LIMIT)))
                .items();
        Labels labels = managers.wording(context, grants.stream().flatMap(grant -> FieldValue.in(type(), grant)))
                .labels();
        Map<Long, String> choices = new LinkedHashMap<>();
        grants.forEach(grant -> choices.put(
                grant.id(),
                labels.of(RecordType.of(UserDto.class), grant.userId()) + " › "
                        + labels.of(RecordType.of(SiteDto.class), grant.siteId())));
        return choices;
    }
}
