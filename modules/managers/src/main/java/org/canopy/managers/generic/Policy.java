package org.canopy.managers.generic;

import java.util.stream.Stream;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.history.Action;

/**
 * The rights that a table's operations ask for. No manager exists without one.
 *
 * @param read also guards the history of deleted records
 */
public record Policy(Right read, Right create, Right change, Right delete) {
    public static final Policy NETWORK =
            new Policy(Right.READ_SITE, Right.EDIT_NETWORK, Right.EDIT_NETWORK, Right.EDIT_NETWORK);
    public static final Policy CATALOG =
            new Policy(Right.SIGNED_IN, Right.ADD_TO_CATALOG, Right.CHANGE_CATALOG, Right.CHANGE_CATALOG);

    /** Only system administrators write. */
    public static Policy administered(Right read) {
        return new Policy(read, Right.ADMINISTER_SYSTEM, Right.ADMINISTER_SYSTEM, Right.ADMINISTER_SYSTEM);
    }

    public Right rightTo(Action action) {
        return switch (action) {
            case CREATED -> create;
            case UPDATED -> change;
            case DELETED -> delete;
        };
    }

    /** Whether the user may create or change some record here, or at a site within. */
    public boolean allowsWritingWithin(Actor actor, Place place) {
        Stream<Place> places = place.siteId() != null
                ? Stream.of(place)
                : Stream.concat(Stream.of(place), actor.grants().stream().map(grant -> Place.site(grant.siteId())));
        return places.anyMatch(there -> actor.may(create, there) || actor.may(change, there));
    }
}
