package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.dto.error.ThrottledException;
import org.canopy.managers.access.Throttle;
import org.canopy.server.InContainerTest;
import org.junit.jupiter.api.Test;

class ThrottleIT extends InContainerTest {
    private static final Instant START = Instant.parse("2026-01-31T08:00:00Z");

    private final String ada = UUID.randomUUID().toString();

    @Inject
    Throttle throttle;

    @Inject
    Race race;

    @Test
    void afterTenFailuresEvenTheRightPasswordWaitsButNoOtherLogin() {
        fail(10, START);

        assertThatThrownBy(() -> throttle.attempt(ada, START.plusSeconds(1), () -> true))
                .hasMessageContaining("29 seconds");
        assertThat(throttle.attempt("bob", START, () -> true)).isTrue();
        assertThat(throttle.attempt(ada, START.plusSeconds(30), () -> true)).isTrue();
    }

    @Test
    void eachFurtherFailureDoublesTheWaitUpToFiveMinutes() {
        fail(9, START);
        Instant now = START;
        for (int seconds : List.of(30, 60, 120, 240, 300, 300)) {
            Instant failed = now;
            fail(1, failed);
            assertThatThrownBy(() -> fail(1, failed)).hasMessageContaining(" " + seconds + " seconds");
            now = now.plusSeconds(seconds);
        }
    }

    @Test
    void aSuccessOrAQuietHourStartsTheCountAgain() {
        fail(9, START);
        throttle.attempt(ada, START, () -> true);
        fail(9, START);
        fail(9, START.plusSeconds(3601));

        assertThat(throttle.attempt(ada, START.plusSeconds(3601), () -> true)).isTrue();
    }

    @Test
    void guessesThatArriveTogetherAreCountedOneByOne() {
        AtomicInteger checked = new AtomicInteger();
        BooleanSupplier slowlyWrong = () -> {
            checked.incrementAndGet();
            LockSupport.parkNanos(5_000_000);
            return false;
        };

        CompletableFuture<?>[] guesses = Stream.generate(
                        () -> race.inAnotherThread(() -> throttle.attempt(ada, START, slowlyWrong)))
                .limit(30)
                .toArray(CompletableFuture<?>[]::new);

        assertThatThrownBy(CompletableFuture.allOf(guesses)::join).hasCauseInstanceOf(ThrottledException.class);
        assertThat(checked).hasValue(10);
    }

    private void fail(int times, Instant at) {
        IntStream.range(0, times).forEach(time -> throttle.attempt(ada, at, () -> false));
    }
}
