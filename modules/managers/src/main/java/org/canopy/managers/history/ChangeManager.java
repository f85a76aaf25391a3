package org.canopy.managers.history;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.history.RecentChange;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;

/** What has been going on, as far as a user may read it. */
@Gate
@ApplicationScoped
@Transactional
public class ChangeManager {
    @Inject
    Managers managers;

    @Inject
    Revisions revisions;

    /** Newest first. */
    public List<RecentChange> recent(WorkContext context, int limit) {
        Set<String> tables = managers.all().stream()
                .filter(manager -> manager.policy().read() == Right.READ_SITE
                        || context.actor().may(manager.policy().read(), Place.COMPANY))
                .map(manager -> manager.type().name())
                .collect(toSet());
        Set<Long> siteIds = managers.of(SiteDto.class)
                .choices(context, Filter.everything(), Integer.MAX_VALUE)
                .keySet();
        return revisions.recent(tables, siteIds, limit);
    }
}
