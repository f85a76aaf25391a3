package org.canopy.managers.access;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.query.Filter;

/** Reads users with their grants. That happens anew for each request, so a change takes effect at once. */
@ApplicationScoped
class Actors {
    @Inject
    Controller<GrantDto> grants;

    @Inject
    Controller<SiteDto> sites;

    /** Empty for a deactivated user, who may do nothing. */
    public Optional<Actor> of(UserDto user, boolean readOnly) {
        return of(List.of(user), Filter.equal("userId", user.id()), readOnly).stream()
                .findFirst();
    }

    /** The active ones. The filter finds at least all their grants. */
    public List<Actor> of(List<UserDto> users, Filter theirGrants, boolean readOnly) {
        Set<Long> openSiteIds = sites.ids(Filter.equal("openToAll", true));
        Map<Long, List<GrantDto>> byUser = grants.all(theirGrants).stream().collect(groupingBy(GrantDto::userId));
        return users.stream()
                .filter(UserDto::active)
                .map(user -> new Actor(
                        user.id(),
                        user.login(),
                        user.name(),
                        user.systemAdmin(),
                        byUser.getOrDefault(user.id(), List.of()).stream()
                                .map(grant -> new Actor.Grant(grant.id(), grant.siteId(), grant.role(), grant.busIds()))
                                .toList(),
                        openSiteIds,
                        readOnly))
                .toList();
    }
}
