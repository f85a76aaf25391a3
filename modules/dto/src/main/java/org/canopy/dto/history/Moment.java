package org.canopy.dto.history;

import java.io.Serializable;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.jspecify.annotations.Nullable;

/** When a bus is looked at: now, after a revision, or as it was released. */
public record Moment(@Nullable Long revision, @Nullable Long releaseId) implements Serializable {

    public static final Moment NOW = new Moment(null, null);

    public Moment {
        if (revision != null && releaseId != null) {
            throw new InvalidException(Problem.inField("revision", Phrase.of("history.oneMoment")));
        }
    }

    public static Moment after(long revision) {
        return new Moment(revision, null);
    }

    public static Moment ofRelease(long releaseId) {
        return new Moment(null, releaseId);
    }
}
