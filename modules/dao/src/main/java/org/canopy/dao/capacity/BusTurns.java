package org.canopy.dao.capacity;

import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Stands around each transaction. One that finds its bus taken is rolled back, waits for its turn with no connection,
 * and starts again. So a transaction must change nothing outside itself before it has locked its buses.
 */
@Transactional
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 150)
public class BusTurns implements Serializable {
    public static final BusQueues QUEUES = new BusQueues(Duration.ofSeconds(60));

    private static final long serialVersionUID = 1L;

    /** The buses whose turn the thread's transaction has. */
    private static final ThreadLocal<@Nullable Set<Long>> HELD = new ThreadLocal<>();

    private static final class Taken extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final long busId;

        Taken(long busId) {
            super(null, null, false, false);
            this.busId = busId;
        }
    }

    @Resource
    transient TransactionSynchronizationRegistry transactions;

    /** Comes before the bus's row is locked. A transaction that began elsewhere cannot start again, and waits for the row. */
    public static void claim(long busId) {
        Set<Long> held = HELD.get();
        if (held != null && !held.contains(busId)) {
            if (!QUEUES.tryEnter(busId)) {
                throw new Taken(busId);
            }
            held.add(busId);
        }
    }

    @AroundInvoke
    @Nullable
    Object around(InvocationContext call) throws Exception {
        if (HELD.get() != null || transactions.getTransactionKey() != null) {
            return call.proceed();
        }
        Runnable giveBackMemory = Errand.mark();
        // In the order of their ids, so that two writers cannot wait for each other.
        Set<Long> wanted = new TreeSet<>();
        while (true) {
            Set<Long> held = new HashSet<>();
            HELD.set(held);
            try {
                for (long busId : wanted) {
                    Errand.waitForBus(() -> QUEUES.enter(busId));
                    held.add(busId);
                }
                return call.proceed();
            } catch (Taken taken) {
                wanted.addAll(held);
                wanted.add(taken.busId);
                giveBackMemory.run();
            } finally {
                HELD.remove();
                held.forEach(QUEUES::leave);
            }
        }
    }
}
