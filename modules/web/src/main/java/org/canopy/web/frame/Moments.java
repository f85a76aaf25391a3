package org.canopy.web.frame;

import org.canopy.dto.access.Place;
import org.canopy.dto.history.Moment;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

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

    public static Address ofRevision(long revision) {
        return Address.of("/revision").with("id", revision);
    }

    /** The page that restores a record as it was after a revision, or before its deletion. */
    public static Address toRestore(RecordType<?> table, long id, @Nullable Long revision, Place place) {
        return Address.of("/undo", place)
                .with("table", table.name())
                .with("id", id)
                .with("revision", revision);
    }
}
