package org.canopy.managers.writing;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dto.history.RecordChange;

/**
 * Runs an action up to the moment at which the {@link Writer} would store it. So a preview cannot disagree with the write,
 * and refuses as that would. It reads one state of the database, takes no lock and writes nothing.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class Previews {
    @Resource
    TransactionSynchronizationRegistry transaction;

    @Inject
    UnitOfWork unitOfWork;

    @Inject
    PreviewState state;

    public <T> T of(Supplier<T> action) {
        unitOfWork.readOneState();
        state.activate();
        T result = action.get();
        transaction.setRollbackOnly();
        return result;
    }

    /** The records that the action would change: those that it is about, then those that follow. */
    public List<RecordChange> changesOf(Runnable action) {
        return listed(action, Write::list);
    }

    /** Only those that follow. */
    public List<RecordChange> followersOf(Runnable action) {
        return listed(action, Write::listFollowers);
    }

    private List<RecordChange> listed(Runnable action, Function<Write, List<RecordChange>> listing) {
        return of(() -> {
            action.run();
            return state.writes().stream().map(listing).flatMap(List::stream).toList();
        });
    }
}
