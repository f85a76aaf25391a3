package org.canopy.server.support;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** Creates one message after another, each with a signal, until it is closed or its server is gone. */
public final class SteadyWriter implements AutoCloseable {
    private final List<Long> signalIds = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> work;
    private volatile Duration pause;
    private volatile boolean closed;

    public SteadyWriter(Caller caller, long busId) {
        this(caller, busId, Duration.ZERO);
    }

    public SteadyWriter(Caller caller, long busId, Duration pause) {
        this.pause = pause;
        work = CompletableFuture.runAsync(() -> write(caller, busId), task -> new Thread(task).start());
    }

    /** The signals that the server has acknowledged. */
    public List<Long> signalIds() {
        if (work.isCompletedExceptionally()) {
            work.join();
        }
        return List.copyOf(signalIds);
    }

    /** From its next write on, one is always under way. */
    public void hurry() {
        pause = Duration.ZERO;
    }

    public void awaitMore(int count) throws Exception {
        int wanted = signalIds.size() + count;
        Await.until("the writer has written", () -> signalIds().size() >= wanted);
    }

    @Override
    public void close() {
        closed = true;
        work.join();
    }

    private void write(Caller caller, long busId) {
        try {
            for (int number = 1; !closed; number++) {
                long message = caller.create(
                        "messages",
                        "{'busId': ?, 'name': 'M?', 'canId': ?, 'extended': true, 'length': 8}",
                        busId,
                        number,
                        number);
                signalIds.add(
                        caller.create("signals", "{'messageId': ?, 'name': 'S', 'startBit': 0, 'length': 8}", message));
                LockSupport.parkNanos(pause.toNanos());
            }
        } catch (UncheckedIOException gone) {
            closed = true;
        }
    }
}
