package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.grants.Rights;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.company.SiteManager;
import org.canopy.managers.generic.Gate;

/** Answers who may do what. */
@Gate
@ApplicationScoped
@Transactional
public class RightsManager {
    private static final RecordType<Rights> RIGHTS = RecordType.of(Rights.class);

    @Inject
    UserManager users;

    @Inject
    SiteManager sites;

    @Inject
    Controller<UserDto> storedUsers;

    @Inject
    Controller<SiteDto> storedSites;

    @Inject
    Actors actors;

    /** Lets a page refuse before someone fills it in. */
    public void require(WorkContext context, Right right, Place place) {
        context.actor().require(right, place);
    }

    /** Everyone who may read the site. Only system administrators know of other users. */
    public Page<Rights> atSite(WorkContext context, long siteId, Query query) {
        SiteDto site = sites.get(context, siteId);
        context.actor().require(Right.ADMINISTER_SYSTEM, Place.COMPANY);
        Filter granted = new Filter.ReferredBy(GrantDto.class, "userId", Filter.equal("siteId", siteId));
        Filter readers = site.openToAll() ? Filter.everything() : granted.or(Filter.equal("systemAdmin", true));
        List<Rights> lines = actors.of(storedUsers.all(readers), new Filter.Linked("userId", readers), false).stream()
                .map(user -> Rights.of(user, siteId))
                .toList();
        return new ComputedList<>(RIGHTS, lines).page(query);
    }

    /** Every site that the user may read; none if they are deactivated. */
    public Page<Rights> ofUser(WorkContext context, long userId, Query query) {
        List<Rights> lines = actors.of(users.get(context, userId), false).stream()
                .flatMap(user -> storedSites.all(user.readsSiteAt("id")).stream()
                        .sorted(Comparator.comparing(SiteDto::name))
                        .map(site -> Rights.of(user, site.id())))
                .toList();
        return new ComputedList<>(RIGHTS, lines).page(query);
    }
}
