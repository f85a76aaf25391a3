package org.canopy.managers.company;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.security.SecurityLog;

@ApplicationScoped
public class SiteManager extends GenericManager<SiteDto> {

    @Inject
    SecurityLog log;

    public SiteManager() {
        super(new Policy(Right.READ_SITE, Right.ADMINISTER_SYSTEM, Right.CHANGE_SITE, Right.ADMINISTER_SYSTEM));
    }

    @Override
    public Place placeOf(SiteDto site) {
        return Place.site(site.id());
    }

    /** Opening a site is a grant to everyone. */
    @Override
    public void written(WorkContext context, List<RowChange<SiteDto>> changes) {
        for (RowChange<SiteDto> change : changes) {
            SiteDto before = change.before();
            SiteDto after = change.after();
            if (after != null && after.openToAll() != (before != null && before.openToAll())) {
                log.addChange(SecurityEventDto.Event.GRANT_CHANGED, context, type(), before, after);
            }
        }
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().readsSiteAt("id");
    }
}
