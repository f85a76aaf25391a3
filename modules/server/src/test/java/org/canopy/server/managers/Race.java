package org.canopy.server.managers;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.util.concurrent.CompletableFuture;

/** Makes two actions overlap, the same way on every run. */
@ApplicationScoped
public class Race {
    @Resource
    ManagedExecutorService executor;

    // Not @Transactional, which would put off the commit until the returned future is done.
    @Resource
    UserTransaction transaction;

    @Inject
    Database database;

    /** Runs the first, and holds back its commit until the second has ended or waits for a lock. */
    public CompletableFuture<Void> between(Runnable first, Runnable second) throws Exception {
        transaction.begin();
        try {
            first.run();
        } catch (RuntimeException e) {
            transaction.rollback();
            throw e;
        }
        CompletableFuture<Void> outcome = inAnotherThread(second);
        while (!outcome.isDone() && !database.someoneWaitsForALock()) {
            Thread.sleep(5);
        }
        transaction.commit();
        return outcome;
    }

    public CompletableFuture<Void> inAnotherThread(Runnable action) {
        return CompletableFuture.runAsync(action, executor);
    }
}
