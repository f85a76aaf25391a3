package org.canopy.web.history;

import org.canopy.dto.access.Place;
import org.canopy.dto.history.Moment;
import org.canopy.web.frame.Address;

/** An earlier state of a bus in an address. */
public final class Moments {

    private Moments() {}

    public static Moment in(Address address) {
        return address.number("release")
                .map(Moment::ofRelease)
                .or(() -> address.number("revision").map(Moment::after))
                .orElse(Moment.NOW);
    }

    public static Address at(String path, Place bus, Moment moment) {
        return Address.of(path, bus).with("revision", moment.revision()).with("release", moment.releaseId());
    }
}
