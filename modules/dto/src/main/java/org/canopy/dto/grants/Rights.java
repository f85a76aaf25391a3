package org.canopy.dto.grants;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * What one user may do at one site.
 *
 * @param role empty for someone without a grant there
 * @param busIds the buses that they administer, unless they administer all
 */
@Table(value = "rights", label = "login")
public record Rights(
        @Reference(UserDto.class) long userId,
        @Searched String login,
        @Searched String name,
        @Reference(SiteDto.class) long siteId,
        @Nullable Role role,
        boolean systemAdmin,
        boolean reads,
        boolean edits,
        boolean createsBuses,
        @Reference(BusDto.class) List<Long> busIds,
        boolean administersSite,
        boolean addsToCatalogs,
        boolean changesCatalogs)
        implements Serializable {
    /** Asks the same questions as the managers do, so that an overview cannot disagree with them. */
    public static Rights of(Actor user, long siteId) {
        Place site = Place.site(siteId);
        Optional<Actor.Grant> grant = user.grantAt(site);
        return new Rights(
                requireNonNull(user.userId()),
                user.login(),
                user.name(),
                siteId,
                grant.map(Actor.Grant::role).orElse(null),
                user.systemAdmin(),
                user.may(Right.READ_SITE, site),
                user.may(Right.EDIT_NETWORK, site),
                user.may(Right.CREATE_BUS, site),
                grant.map(Actor.Grant::busIds).orElse(List.of()),
                user.may(Right.CHANGE_SITE, site),
                user.may(Right.ADD_TO_CATALOG, site),
                user.may(Right.CHANGE_CATALOG, site));
    }
}
