package org.canopy.managers.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.canopy.dao.access.SignInFailures;
import org.canopy.dao.access.SignInFailures.Failures;
import org.canopy.dto.error.ThrottledException;

/** Makes a login wait after repeated wrong passwords, whether or not it exists.  */
@ApplicationScoped
public class Throttle {
    private static final int FREE_FAILURES = 10;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
    // Anyone can make a colleague wait, so the wait stays short.
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration MEMORY = Duration.ofHours(1);
    /** An unknown login is often a password in the wrong field, so only a short hash of it is stored. */
    private static final int SLOTS = 1 << 24;

    @Inject
    SignInFailures stored;

    private final List<Object> turns = Stream.generate(Object::new).limit(64).toList();

    /** Runs the check of a password, unless the login has to wait. */
    public boolean attempt(String login, Instant now, BooleanSupplier check) {
        int slot = Math.floorMod(UUID.nameUUIDFromBytes(login.getBytes(UTF_8)).hashCode(), SLOTS);
        // One at a time for each login, or guesses that arrive together would all be free.
        synchronized (turns.get(slot % turns.size())) {
            return attemptAlone(slot, now, check);
        }
    }

    private boolean attemptAlone(int slot, Instant now, BooleanSupplier check) {
        Optional<Failures> earlier =
                stored.of(slot).filter(failures -> !failures.last().plus(MEMORY).isBefore(now));
        earlier.filter(failures -> failures.count() >= FREE_FAILURES)
                .map(Throttle::nextAttempt)
                .filter(now::isBefore)
                .ifPresent(next -> {
                    throw new ThrottledException(
                            Duration.between(now, next).plusMillis(999).toSeconds());
                });
        boolean right = check.getAsBoolean();
        if (!right) {
            stored.put(slot, new Failures(earlier.map(Failures::count).orElse(0) + 1, now), now.minus(MEMORY));
        } else if (earlier.isPresent()) {
            stored.clear(slot);
        }
        return right;
    }

    private static Instant nextAttempt(Failures failures) {
        Duration doubled = FIRST_WAIT.multipliedBy(1L << Math.min(failures.count() - FREE_FAILURES, 10));
        return failures.last().plus(doubled.compareTo(LONGEST_WAIT) < 0 ? doubled : LONGEST_WAIT);
    }
}
