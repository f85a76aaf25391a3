package org.canopy.managers.generic;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Supplier;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.RecordChange;

/** Previews a write by doing it and rolling it back, so a preview cannot disagree with the write. Refusals pass through. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class Rehearsals {
    @Resource
    TransactionSynchronizationRegistry transaction;

    @Inject
    Journal journal;

    @Inject
    ReasonGuard reasons;

    public <T> T of(Supplier<T> write) {
        reasons.waive();
        T result = write.get();
        transaction.setRollbackOnly();
        return result;
    }

    /** The records that the write would change: the one that it is about, then those that follow. */
    public List<RecordChange> changesOf(WorkContext context, Runnable write) {
        return of(() -> journal.of(context, write));
    }
}
