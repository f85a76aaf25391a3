package org.canopy.managers.analysis;

import org.canopy.can.timing.Timing;
import org.canopy.dto.history.Snapshot;
import org.jspecify.annotations.Nullable;

/** The share of a bus's time that its messages take in the worst case. */
public final class BusLoad {

    private BusLoad() {}

    /** Null if no bit rate is known. */
    public static @Nullable Double of(Snapshot snapshot) {
        return new BusModel(snapshot, snapshot.languages(null))
                .timing()
                .map(Timing::load)
                .orElse(null);
    }
}
