package org.canopy.managers.outbox;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** When to try again what could not be sent: after 5 seconds, then four times as long each time, for about 30 hours in all. */
public final class Backoff {

    private static final int ATTEMPTS = 9;
    private static final Duration FIRST = Duration.ofSeconds(5);

    private Backoff() {}

    /** Empty when it is time to give up. */
    public static Optional<Instant> after(int attempts, Instant now) {
        return attempts < ATTEMPTS
                ? Optional.of(now.plus(FIRST.multipliedBy(1L << (2 * (attempts - 1)))))
                : Optional.empty();
    }
}
