package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.query.Filter;

/** Finds the people of a site, with their rights as they are now. */
@ApplicationScoped
public class Readers {

    @Inject
    Controller<UserDto> users;

    @Inject
    Actors actors;

    /** Those of these users who are active and may read the place. */
    public List<Actor> among(Filter some, Place place) {
        return among(some).stream()
                .filter(actor -> actor.may(Right.READ_SITE, place))
                .toList();
    }

    public List<Actor> among(Filter some) {
        List<UserDto> found = users.all(some);
        return found.isEmpty() ? List.of() : actors.of(found, new Filter.Linked("userId", some), false);
    }

    /** Those with a role there. */
    public List<Actor> at(Place place) {
        return among(new Filter.ReferredBy(GrantDto.class, "userId", Filter.equal("siteId", place.siteId())), place);
    }

    /** The system administrators stand in where a bus has none. */
    public List<Actor> administratorsOf(Place bus) {
        List<Actor> own = at(bus).stream()
                .filter(actor -> !actor.systemAdmin() && actor.may(Right.ADMINISTER_BUS, bus))
                .toList();
        return own.isEmpty() ? among(Filter.equal("systemAdmin", true)) : own;
    }
}
