package org.canopy.dao.capacity;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.canopy.dto.error.RefusalException;

/** The ways in which work is refused or stopped for the sake of the server. Each is counted. */
public enum Setback {
    /** The queue for memory was full or too slow. */
    MEMORY,
    /** The queue for a bus was full or too slow. */
    BUS,
    /** The work would not fit into the heap even alone. */
    TOO_LARGE,
    /** Nobody waited for the answer any more. */
    ABANDONED;

    private static final Map<Setback, Long> COUNTS = new ConcurrentHashMap<>();

    /** Since the server started. */
    public long count() {
        return COUNTS.getOrDefault(this, 0L);
    }

    RefusalException counted(RefusalException refusal) {
        COUNTS.merge(this, 1L, Long::sum);
        return refusal;
    }
}
