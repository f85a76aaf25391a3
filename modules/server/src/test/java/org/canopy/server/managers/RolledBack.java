package org.canopy.server.managers;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.util.function.Supplier;

/** Runs a real write and takes it back, so that many users can try the same one. */
@ApplicationScoped
public class RolledBack {
    @Resource
    TransactionSynchronizationRegistry transaction;

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public <T> T of(Supplier<T> write) {
        T result = write.get();
        transaction.setRollbackOnly();
        return result;
    }
}
