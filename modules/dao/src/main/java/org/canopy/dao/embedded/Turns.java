package org.canopy.dao.embedded;

import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import java.time.Duration;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Lets one connection at a time change the database. A statement must not wait for a row during its turn, because the
 * row's holder needs a turn to commit. So H2 gives up at once, and the waiting is done here.
 */
final class Turns {
    interface Work<T> {
        @Nullable
        T run() throws SQLException;
    }

    /** Fair, so that a small write waits for one batch of an import, and not for all of them. */
    private final ReentrantLock turn = new ReentrantLock(true);

    private final Condition released = turn.newCondition();
    private final Waits waits = new Waits();
    private long releases;

    <T> @Nullable T take(Work<T> work) throws SQLException {
        turn.lock();
        try {
            return work.run();
        } finally {
            turn.unlock();
        }
    }

    /**
     * Runs a statement, and runs it again for as long as it meets locked rows and the patience lasts.
     *
     * @param inTransaction false if each try is a transaction of its own, so that it holds no rows while it waits
     */
    <T> @Nullable T write(Work<T> statement, Duration patience, boolean inTransaction) throws SQLException {
        long deadline = System.nanoTime() + patience.toNanos();
        return take(() -> {
            while (true) {
                try {
                    return statement.run();
                } catch (SQLException e) {
                    if (e.getErrorCode() != ErrorCode.LOCK_TIMEOUT_1) {
                        throw e;
                    }
                    if (inTransaction && !waits.add(e)) {
                        throw new SQLTransactionRollbackException(
                                "Deadlock: transactions wait for each other's rows.", "40001", ErrorCode.DEADLOCK_1, e);
                    }
                    if (!awaitRelease(deadline)) {
                        throw e;
                    }
                }
            }
        });
    }

    /** Runs work that may unlock rows, and then lets all who wait try again. */
    <T> @Nullable T release(Work<T> work) throws SQLException {
        return take(() -> {
            try {
                return work.run();
            } finally {
                wakeAll();
            }
        });
    }

    private boolean awaitRelease(long deadline) {
        long before = releases;
        try {
            long left = deadline - System.nanoTime();
            while (releases == before && left > 0) {
                left = released.awaitNanos(left);
            }
            return left > 0;
        } catch (InterruptedException e) {
            // The flag stays clear, as in H2's own wait. An interrupted thread would close the database's file.
            return false;
        } finally {
            if (releases == before) {
                // This wait was given up, and must not count towards a deadlock.
                wakeAll();
            }
        }
    }

    private void wakeAll() {
        releases++;
        waits.clear();
        released.signalAll();
    }
}
