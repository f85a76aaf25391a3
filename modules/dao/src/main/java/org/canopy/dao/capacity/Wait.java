package org.canopy.dao.capacity;

import java.time.Duration;

/** A wait with an end, which looks up now and then to see whether it is still worth it. */
final class Wait {
    private static final long LOOK_MILLIS = 250;

    private final long deadline;
    private final Runnable look;

    Wait(Duration patience, Runnable look) {
        this.deadline = System.nanoTime() + patience.toNanos();
        this.look = look;
    }

    /** False once the time is up. The caller holds the monitor. */
    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    boolean on(Object monitor) {
        look.run();
        if (System.nanoTime() - deadline > 0) {
            return false;
        }
        try {
            monitor.wait(LOOK_MILLIS);
            return true;
        } catch (InterruptedException e) {
            // The flag stays clear, because an interrupted thread would close the embedded database's file.
            return false;
        }
    }
}
