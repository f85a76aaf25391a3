package org.canopy.rest.history;

import org.canopy.dto.history.Moment;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

/** The parameters that name an earlier state of a bus. */
public record MomentOptions(Option revision, Option release) {

    public static final MomentOptions PLAIN = new MomentOptions(
            Option.number("revision", "The bus as it was after this revision."),
            Option.number("releaseId", "The bus as it was released."));

    public static MomentOptions ofSide(String side) {
        return new MomentOptions(
                Option.number(side + "Revision", "On this side, the bus as it was after this revision."),
                Option.number(side + "ReleaseId", "On this side, the bus as it was released."));
    }

    public Moment in(Parameters given) {
        return new Moment(given.number(revision), given.number(release));
    }
}
