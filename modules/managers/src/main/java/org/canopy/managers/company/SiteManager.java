package org.canopy.managers.company;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class SiteManager extends GenericManager<SiteDto> {
    public SiteManager() {
        super(new Policy(Right.READ_SITE, Right.ADMINISTER_SYSTEM, Right.CHANGE_SITE, Right.ADMINISTER_SYSTEM));
    }

    @Override
    public Place placeOf(SiteDto site) {
        return Place.site(site.id());
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().readsSiteAt("id");
    }
}
