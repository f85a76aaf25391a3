package org.canopy.managers.company;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.GrantDto;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.SecurityLog;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.generic.Writes;
import org.canopy.managers.network.BusManager;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class SiteManager extends GenericManager<SiteDto> {
    @Inject
    Controller<BusDto> buses;

    @Inject
    Writes writes;

    @Inject
    BusManager busManager;

    @Inject
    Controller<GrantDto> grants;

    @Inject
    SecurityLog log;

    public SiteManager() {
        super(new Policy(Right.READ_SITE, Right.ADMINISTER_SYSTEM, Right.CHANGE_SITE, Right.ADMINISTER_SYSTEM));
    }

    @Override
    public Place placeOf(SiteDto site) {
        return Place.site(site.id());
    }

    /** A site that comes back has no grants, and that to everyone is one too. */
    @Override
    public SiteDto restore(WorkContext context, SiteDto earlier) {
        return super.restore(
                context,
                type().with(
                                earlier,
                                "openToAll",
                                find(context, earlier.id())
                                        .filter(SiteDto::openToAll)
                                        .isPresent()));
    }

    @Override
    protected void follow(WorkContext context, @Nullable SiteDto before, SiteDto after) {
        // Opening a site is a grant to everyone.
        if (after.openToAll() != (before != null && before.openToAll())) {
            log.addChange(SecurityEventDto.Event.GRANT_CHANGED, context, type(), before, after);
        }
        if (before == null) {
            busManager.create(context.at(placeOf(after)), Values.of("name", "Template"));
        }
    }

    @Override
    protected void remove(WorkContext context, SiteDto site) {
        writes.lock(buses.all(Filter.equal("siteId", site.id())).stream()
                .map(BusDto::place)
                .toList());
        grants.all(Filter.equal("siteId", site.id()))
                .forEach(grant ->
                        log.addChange(SecurityEventDto.Event.GRANT_CHANGED, context, grants.type(), grant, null));
        super.remove(context, site);
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().readsSiteAt("id");
    }
}
