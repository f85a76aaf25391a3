package org.canopy.web.exchange;

import java.io.Serializable;
import org.canopy.can.diff.Conflict;
import org.canopy.can.diff.Side;
import org.jspecify.annotations.Nullable;

/** A conflict of a merge, with the input that decides it. */
public final class ConflictLine implements Serializable {

    private final Conflict conflict;
    private @Nullable Side choice;

    public ConflictLine(Conflict conflict) {
        this.conflict = conflict;
        choice = conflict.choice();
    }

    public Conflict conflict() {
        return conflict;
    }

    public @Nullable Side getChoice() {
        return choice;
    }

    public void setChoice(@Nullable Side choice) {
        this.choice = choice;
    }
}
