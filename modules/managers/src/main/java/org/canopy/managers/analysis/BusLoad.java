package org.canopy.managers.analysis;

import java.util.Optional;
import org.canopy.can.check.BusProfile;
import org.canopy.can.timing.Timing;
import org.canopy.dto.history.Snapshot;
import org.jspecify.annotations.Nullable;

/** The share of a bus's time that its messages take in the worst case. */
public final class BusLoad {

    private BusLoad() {}

    /** Null if no bit rate is known. */
    public static @Nullable Double of(Snapshot snapshot) {
        BusModel bus = new BusModel(snapshot, snapshot.languages(null));
        BusProfile profile = bus.profile();
        return Optional.ofNullable(profile.rates())
                .map(rates -> Timing.of(bus.network(), rates, profile.deadlinesMs(), profile.j1939())
                        .load())
                .orElse(null);
    }
}
