package org.canopy.web.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.grants.Rights;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.access.RightsManager;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Source;
import org.canopy.web.record.Details;
import org.canopy.web.record.MoreTabs;

/** Who may do what at a site, and what a user may do at each. */
@ApplicationScoped
public class AccessTabs implements MoreTabs {

    @Inject
    Work work;

    @Inject
    RightsManager rights;

    @Override
    public List<Details.Tab> of(Dto record, Place place) {
        if (record instanceof UserDto) {
            return List.of(ofUser(rights, record.id()));
        }
        return record instanceof SiteDto && work.actor().systemAdmin()
                ? List.of(atSite(rights, record.id()))
                : List.of();
    }

    private static Details.Tab ofUser(RightsManager rights, long userId) {
        return new Details.Tab(
                Source.Computed.of(Rights.class, (context, query) -> rights.ofUser(context, userId, query))
                        .fixing("userId", "name", "systemAdmin"));
    }

    private static Details.Tab atSite(RightsManager rights, long siteId) {
        return new Details.Tab(
                Source.Computed.of(Rights.class, (context, query) -> rights.atSite(context, siteId, query))
                        .fixing("siteId"));
    }
}
