package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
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

    /** Runs the check of a password, unless the login has to wait. */
    public boolean attempt(String login, Instant now, BooleanSupplier check) {
        String key = login.substring(0, Math.min(login.length(), LOGIN_LENGTH));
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
