package org.canopy.managers.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Shutdown;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.canopy.dao.database.Outages;

/** Gives each {@link Outbox} a thread. They are not the container's, which would interrupt them at a stop. */
@ApplicationScoped
class Courier {

    private static final long PAUSE_SECONDS = 2;
    private static final long LAST_SECONDS = 5;

    private final List<ScheduledExecutorService> threads = new ArrayList<>();
    private volatile boolean stopping;

    @Inject
    Instance<Outbox> outboxes;

    @SuppressWarnings("FutureReturnValueIgnored") // The work reports its own failures.
    void start(@Observes Startup startup) {
        ClassLoader application = Thread.currentThread().getContextClassLoader();
        for (Outbox outbox : outboxes) {

            ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
                Thread own = new Thread(work, "canopy-outbox");
                own.setContextClassLoader(application);
                own.setDaemon(true);
                return own;
            });
            if (outbox.isInUse()) {
                thread.scheduleWithFixedDelay(
                        reporting(() -> drain(outbox)), PAUSE_SECONDS, PAUSE_SECONDS, TimeUnit.SECONDS);
            }
            thread.scheduleWithFixedDelay(reporting(outbox::tidy), 1, 24, TimeUnit.HOURS);
            threads.add(thread);
        }
    }

    /** What is under way gets a moment to be noted as sent. */
    void stop(@Observes Shutdown shutdown) throws InterruptedException {
        stopping = true;
        threads.forEach(ScheduledExecutorService::shutdown);
        for (ScheduledExecutorService thread : threads) {
            thread.awaitTermination(LAST_SECONDS, TimeUnit.SECONDS);
        }
    }

    private void drain(Outbox outbox) {
        for (boolean more = true; more && !stopping; ) {
            more = outbox.sendSome();
        }
    }

    private Runnable reporting(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RuntimeException e) {
                if (!stopping && !Outages.isBehind(e)) {
                    Logger.getLogger(Courier.class.getName())
                            .log(Level.SEVERE, "An outbox could not be worked off.", e);
                }
            }
        };
    }
}
