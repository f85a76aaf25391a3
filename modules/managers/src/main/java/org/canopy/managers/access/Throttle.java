package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.canopy.dto.error.ThrottledException;

/** Makes a login wait after repeated wrong passwords, whether or not it exists. Each server counts for itself. */
@ApplicationScoped
public class Throttle {
    private static final int FREE_FAILURES = 10;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
    // Anyone can make a colleague wait, so the wait stays short.
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration MEMORY = Duration.ofHours(1);
    private static final int LOGIN_LENGTH = 100;

    private record Failures(int count, Instant last) {
        Instant nextAttempt() {

            Duration doubled = FIRST_WAIT.multipliedBy(1L << Math.min(count - FREE_FAILURES, 10));
            return last.plus(doubled.compareTo(LONGEST_WAIT) < 0 ? doubled : LONGEST_WAIT);
        }
    }

    private final Map<String, Failures> byLogin = new ConcurrentHashMap<>();
    private final List<Object> turns = Stream.generate(Object::new).limit(64).toList();

    /** Runs the check of a password, unless the login has to wait. */
    public boolean attempt(String login, Instant now, BooleanSupplier check) {
        String key = login.substring(0, Math.min(login.length(), LOGIN_LENGTH));
        // One at a time for each login, or guesses that arrive together would all be free.
        synchronized (turns.get(Math.floorMod(key.hashCode(), turns.size()))) {
            return attemptAlone(key, now, check);
        }
    }

    private boolean attemptAlone(String key, Instant now, BooleanSupplier check) {
        byLogin.values().removeIf(failures -> failures.last().plus(MEMORY).isBefore(now));
        Failures earlier = byLogin.get(key);
        if (earlier != null && earlier.count() >= FREE_FAILURES && now.isBefore(earlier.nextAttempt())) {
            throw new ThrottledException(
                    Duration.between(now, earlier.nextAttempt()).plusMillis(999).toSeconds());
        }
        boolean right = check.getAsBoolean();
        byLogin.compute(
                key, (same, failures) -> right ? null : new Failures(failures == null ? 1 : failures.count() + 1, now));
        return right;
    }
}
