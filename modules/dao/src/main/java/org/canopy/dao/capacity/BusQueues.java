package org.canopy.dao.capacity;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.BusyException;
import org.canopy.dto.error.LockedException;
import org.canopy.dto.error.RefusalException;

/**
 * The writers of each bus on this server, in the order in which they came. The bus's row is what keeps writers apart.
 * This only lets them wait outside the database, where a wait would hold a connection.
 */
public final class BusQueues {
    /** The server has 100 threads, and each writer that waits holds one. */
    static final int MOST_WAITING = 48;

    static final int MOST_WAITING_FOR_ONE = 40;

    private final Duration patience;
    private final Map<Long, Queue<Thread>> byBus = new HashMap<>();

    public BusQueues(Duration patience) {
        this.patience = patience;
    }

    public synchronized int waiting() {
        return byBus.values().stream().mapToInt(queue -> queue.size() - 1).sum();
    }

    /** False if another writer has the bus. */
    synchronized boolean tryEnter(long busId) {
        return byBus.putIfAbsent(busId, new ArrayDeque<>(List.of(Thread.currentThread()))) == null;
    }

    synchronized void enter(long busId) {
        if (tryEnter(busId)) {
            return;
        }
        Queue<Thread> queue = requireNonNull(byBus.get(busId));
        if (queue.size() > MOST_WAITING_FOR_ONE || waiting() >= MOST_WAITING) {
            throw Setback.BUS.counted(new BusyException(Phrase.of("refusal.manyWriters")));
        }
        queue.add(Thread.currentThread());
        try {
            Wait wait = new Wait(patience, Errand::stopIfAbandoned);
            while (!Thread.currentThread().equals(queue.peek())) {
                if (!wait.on(this)) {
                    throw tooSlow();
                }
            }
        } catch (RuntimeException e) {
            leave(busId);
            throw e;
        }
    }

    synchronized void leave(long busId) {
        Queue<Thread> queue = requireNonNull(byBus.get(busId));
        queue.remove(Thread.currentThread());
        if (queue.isEmpty()) {
            byBus.remove(busId);
        }
        notifyAll();
    }

    public static RefusalException tooSlow() {
        return Setback.BUS.counted(new LockedException(Phrase.of("refusal.busy")));
    }
}
