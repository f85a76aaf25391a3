package org.canopy.dao.capacity;

import org.jspecify.annotations.Nullable;

/** Counts rows against the errand's memory while they are read, so that it can wait or be refused before the heap is full. */
public final class Meter implements AutoCloseable {
    private static final long STEP = 1 << 20;

    private long uncounted;

    public void countRecord(Object[] row) {
        uncounted += Footprint.RECORD;
        countValues(row);
    }

    public void countValues(Object[] row) {
        for (Object value : row) {
            count(value);
        }
    }

    public void count(@Nullable Object value) {
        uncounted += Footprint.of(value);
        if (uncounted > STEP) {
            close();
        }
    }

    @Override
    public void close() {
        long bytes = uncounted;
        uncounted = 0;
        Errand.stopIfAbandoned();
        Errand.use(bytes);
    }
}
