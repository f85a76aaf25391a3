package org.canopy.managers.analysis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps for each bus the last result of some work, with the state of the database that it holds for. So it holds on every server. */
final class LastByBus<T> {
    private record Kept<T>(Object state, T result) {}

    private final Map<Long, Kept<T>> kept = new ConcurrentHashMap<>();

    T of(long busId, Object state, Supplier<T> work) {
        Kept<T> known = kept.get(busId);
        if (known == null || !known.state().equals(state)) {
            known = new Kept<>(state, work.get());
            kept.put(busId, known);
        }
        return known.result();
    }
}
