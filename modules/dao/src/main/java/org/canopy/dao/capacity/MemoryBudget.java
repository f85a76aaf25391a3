package org.canopy.dao.capacity;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.BusyException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.TooLargeException;

/**
 * The part of the heap that heavy work may fill. Work takes a share, and waits in a short queue while that is not free.
 * Large shares leave a fifth to small ones, so that one huge bus does not hold up the others.
 */
public final class MemoryBudget {
    static final int LONGEST_QUEUE = 12;

    /** What one errand holds, and what it waits for. */
    static final class Share {
        private long held;
        private long wanted;
        private volatile boolean ousted;
        private volatile boolean waitsForBus;

        void setWaitsForBus(boolean waits) {
            waitsForBus = waits;
            ousted = false;
        }

        void refuseIfOusted() {
            if (ousted) {
                throw refusal();
            }
        }
    }

    private final long heap;
    private final long total;
    private final Duration patience;
    private final Set<Share> holders = new HashSet<>();
    private final List<Share> queue = new ArrayList<>();

    /** The rest of the heap is for the server itself, its caches and its sessions. */
    public MemoryBudget(long heap, Duration patience) {
        this.heap = heap;
        this.total = heap * 3 / 5;
        this.patience = patience;
    }

    public long total() {
        return total;
    }

    public synchronized long taken() {
        return holders.stream().mapToLong(share -> share.held).sum();
    }

    public synchronized int waiting() {
        return queue.size();
    }

    /** Work that reads so much is of the kind whose {@link Footprint} is overrated. */
    void requireRoomFor(long bytes) {
        if (bytes > heap * 5 / 4) {
            throw Setback.TOO_LARGE.counted(new TooLargeException(Phrase.of("refusal.beyondHeap", heap >> 20)));
        }
    }

    /**
     * Who asks for more than there is gets all that large shares may have.
     *
     * @param meanwhile is run now and then, and ends the wait by throwing
     */
    synchronized void resize(Share share, long bytes, Runnable meanwhile) {
        share.wanted = Math.min(bytes, forLarge());
        boolean skipsQueue = !isLarge(share.wanted) || isLarge(share.held) || queue.isEmpty();
        if (share.wanted > share.held && !(skipsQueue && fits(share, holders))) {
            await(share, meanwhile);
        }
        share.held = share.wanted;
        if (share.held == 0) {
            holders.remove(share);
        } else {
            holders.add(share);
        }
        notifyAll();
    }

    private void await(Share share, Runnable meanwhile) {
        if (queue.size() >= LONGEST_QUEUE) {
            throw refusal();
        }
        queue.add(share);
        // Work that is half done goes first.
        queue.sort(Comparator.comparingLong(waiting -> -waiting.held));
        try {
            Wait wait = new Wait(patience, meanwhile);
            while (!((!isLarge(share.wanted) || queue.indexOf(share) == 0) && fits(share, holders))) {
                breakDeadlock();
                if (share.ousted || !wait.on(this)) {
                    throw refusal();
                }
            }
        } finally {
            share.ousted = false;
            queue.remove(share);
            notifyAll();
        }
    }

    /**
     * Where those who wait hold what the first of the queue needs, the last of them has to give up. Those who wait for a bus
     * count too if the first is half done, since it may have that bus.
     */
    private void breakDeadlock() {
        Share first = queue.get(0);
        List<Share> stuck = Stream.concat(
                        queue.stream().skip(1), holders.stream().filter(share -> first.held > 0 && share.waitsForBus))
                .filter(share -> share.held > 0)
                .toList();
        if (!fits(first, stuck) && !stuck.get(stuck.size() - 1).ousted) {
            stuck.get(stuck.size() - 1).ousted = true;
            notifyAll();
        }
    }

    private boolean fits(Share share, Collection<Share> beside) {
        long all = share.wanted;
        long large = share.wanted;
        for (Share other : beside) {
            if (!other.equals(share)) {
                all += other.held;
                large += isLarge(other.held) ? other.held : 0;
            }
        }
        return all <= total && (!isLarge(share.wanted) || large <= forLarge());
    }

    private boolean isLarge(long bytes) {
        return bytes > total / 12;
    }

    private long forLarge() {
        return total * 4 / 5;
    }

    private static RefusalException refusal() {
        return Setback.MEMORY.counted(new BusyException(Phrase.of("refusal.noMemory")));
    }
}
