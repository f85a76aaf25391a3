package org.canopy.dao.capacity;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.BusyException;
import org.jspecify.annotations.Nullable;

/**
 * What a thread does for one request or job. It holds its share of the memory until it ends, and stops early if nobody
 * waits for it. The static methods are about the current thread's errand, and do nothing if it has none.
 */
public final class Errand implements AutoCloseable {
    /** So little needs no share, and ordinary pages never queue. */
    private static final long FREE_BYTES = 1 << 20;

    private static final long LOOK_NANOS = Duration.ofMillis(500).toNanos();
    private static final ThreadLocal<@Nullable Errand> CURRENT = new ThreadLocal<>();

    private final MemoryBudget budget;
    private final MemoryBudget.Share share = new MemoryBudget.Share();
    private final List<Runnable> atEnd = new ArrayList<>();
    private BooleanSupplier abandoned;
    private long lastLook = System.nanoTime();
    private long used;
    private long expected;
    private long granted;

    private Errand(MemoryBudget budget, BooleanSupplier abandoned) {
        this.budget = budget;
        this.abandoned = abandoned;
    }

    public static Errand begin(MemoryBudget budget, BooleanSupplier abandoned) {
        Errand errand = new Errand(budget, abandoned);
        CURRENT.set(errand);
        return errand;
    }

    /** Takes memory ahead of its use, so that the wait comes before the work and not in the middle of it. */
    public static void expect(long bytes) {
        current().ifPresent(errand -> errand.resize(errand.used, Math.max(errand.expected, errand.used + bytes)));
    }

    /** Counts memory that is being filled. It may wait or refuse. */
    public static void use(long bytes) {
        current().ifPresent(errand -> errand.resize(errand.used + bytes, errand.expected));
    }

    /** For work of which little stays in memory. What it has taken is given back. */
    public static <T> T briefly(Supplier<T> work) {
        Runnable giveBack = mark();
        try {
            return work.get();
        } finally {
            giveBack.run();
        }
    }

    public static void stopIfAbandoned() {
        current().ifPresent(Errand::look);
    }

    /** For a write that is under way. Its user may have left, but still wants it done. */
    public static void runToEnd() {
        current().ifPresent(errand -> errand.abandoned = () -> false);
    }

    public static void atEnd(Runnable cleanUp) {
        current().ifPresent(errand -> errand.atEnd.add(cleanUp));
    }

    @Override
    public void close() {
        CURRENT.remove();
        resize(0, 0);
        atEnd.forEach(Runnable::run);
    }

    /** Answers what gives back all that is taken from now on. */
    static Runnable mark() {
        Errand errand = CURRENT.get();
        if (errand == null) {
            return () -> {};
        }
        long used = errand.used;
        long expected = errand.expected;
        return () -> errand.resize(used, expected);
    }

    /** The wait may look up and be told to give up, because the bus's writer needs the memory. */
    static void waitForBus(Runnable wait) {
        current().ifPresent(errand -> errand.share.setWaitsForBus(true));
        try {
            wait.run();
        } finally {
            current().ifPresent(errand -> errand.share.setWaitsForBus(false));
        }
    }

    private static Optional<Errand> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    private void resize(long newlyUsed, long newlyExpected) {
        budget.requireRoomFor(newlyUsed);
        long needed = Math.max(0, Math.max(newlyUsed, newlyExpected) - FREE_BYTES);
        if (needed != granted) {
            budget.resize(share, needed, this::look);
        }
        used = newlyUsed;
        expected = newlyExpected;
        granted = needed;
    }

    private void look() {
        share.refuseIfOusted();
        if (System.nanoTime() - lastLook > LOOK_NANOS) {
            lastLook = System.nanoTime();
            if (abandoned.getAsBoolean()) {
                throw Setback.ABANDONED.counted(new BusyException(Phrase.of("refusal.abandoned")));
            }
        }
    }
}
