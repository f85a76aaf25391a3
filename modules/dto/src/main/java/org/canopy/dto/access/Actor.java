package org.canopy.dto.access;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A user and their grants, as they stood when the request began.
 *
 * @param userId null for Canopy itself
 * @param openSiteIds the sites that everyone signed in may read
 * @param readOnly whether they came with a token that changes nothing, whatever their rights
 */
public record Actor(
        @Nullable Long userId,
        String login,
        String name,
        boolean systemAdmin,
        List<Grant> grants,
        Set<Long> openSiteIds,
        boolean readOnly)
        implements Serializable {

    /** A role at a site. A bus administrator has it for the listed buses. */
    public record Grant(long id, long siteId, Role role, List<Long> busIds) implements Serializable {}

    /** Its login is none that a user can have. */
    public static final Actor CANOPY = new Actor(null, "(Canopy)", "Canopy", true, List.of(), Set.of(), false);

    public boolean may(Right right, Place place) {
        return systemAdmin
                || switch (right) {
                    case SIGNED_IN -> true;
                    case READ_SITE -> readableSiteIds().contains(place.siteId());
                    case EDIT_NETWORK -> place.isDraft() ? may(Right.READ_SITE, place) : is(Role.ENGINEER, place);
                    case CONFIGURE_BUS -> may(place.isDraft() ? Right.READ_SITE : Right.ADMINISTER_BUS, place);
                    case CREATE_BUS, ADMINISTER_VEHICLE -> is(Role.BUS_ADMIN, place);
                    case ADMINISTER_BUS -> is(Role.SITE_ADMIN, place) || administers(place.real());
                    case CHANGE_SITE -> is(Role.SITE_ADMIN, place);
                    case ADD_TO_CATALOG -> isAnywhere(Role.ENGINEER);
                    case CHANGE_CATALOG -> isAnywhere(Role.SITE_ADMIN);
                    case ADMINISTER_SYSTEM -> false;
                };
    }

    public boolean writesAnywhere() {
        return systemAdmin || isAnywhere(Role.ENGINEER);
    }

    public boolean administersAnywhere() {
        return systemAdmin || isAnywhere(Role.BUS_ADMIN);
    }

    public void require(Right right, Place place) {
        if (!may(right, place)) {
            throw new ForbiddenException(Phrase.of("forbidden." + Notation.code(right)));
        }
    }

    /** The records whose site, found at this path, the user may read. */
    public Filter readsSiteAt(String path) {
        return systemAdmin ? Filter.everything() : Filter.in(path, readableSiteIds());
    }

    /** The records whose user, found at this path, is this one. A system administrator sees everyone's. */
    public Filter ownsAt(String path) {
        return systemAdmin ? Filter.everything() : Filter.equal(path, userId);
    }

    public Optional<Grant> grantAt(Place place) {
        return grants.stream()
                .filter(grant -> Objects.equals(grant.siteId(), place.siteId()))
                .findFirst();
    }

    /** A system administrator reads all others too. */
    public Set<Long> readableSiteIds() {
        Set<Long> siteIds = new HashSet<>(openSiteIds);
        grants.forEach(grant -> siteIds.add(grant.siteId()));
        return siteIds;
    }

    private boolean is(Role role, Place place) {
        return grantAt(place).filter(grant -> grant.role().includes(role)).isPresent();
    }

    private boolean isAnywhere(Role role) {
        return grants.stream().anyMatch(grant -> grant.role().includes(role));
    }

    private boolean administers(Place place) {
        return grantAt(place)
                .filter(grant -> grant.role() == Role.BUS_ADMIN
                        && grant.busIds().stream().anyMatch(id -> id.equals(place.busId())))
                .isPresent();
    }
}
