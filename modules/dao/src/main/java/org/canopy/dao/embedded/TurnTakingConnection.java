package org.canopy.dao.embedded;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import java.sql.Statement;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.dao.embedded.Turns.Work;
import org.jspecify.annotations.Nullable;

/** A connection that takes a turn for each write, and to end a transaction that has written. */
final class TurnTakingConnection extends Wrapper {
    private static final Pattern SET_LOCK_TIMEOUT = Pattern.compile("(?i)set lock_timeout (\\d+)");

    private final Turns turns;
    private final Connection h2;

    /** Stands in for the session's lock_timeout, and starts at H2's default for it. */
    private volatile Duration patience = Duration.ofSeconds(2);

    private volatile boolean hasWritten;

    private TurnTakingConnection(Turns turns, Connection h2) {
        super(h2);
        this.turns = turns;
        this.h2 = h2;
    }

    /** Takes a turn, because H2 stores the settings in the URL. */
    static @Nullable Connection open(Turns turns, Work<Connection> connect) throws SQLException {
        return turns.take(() -> {
            Connection h2 = requireNonNull(connect.run());
            try (Statement statement = h2.createStatement()) {
                // The shortest wait that there is: 0 means the default.
                statement.execute("set lock_timeout 1");
            }
            return new TurnTakingConnection(turns, h2).as(Connection.class);
        });
    }

    @Override
    @Nullable
    Object handle(Call call) throws SQLException {
        return switch (call.name()) {
            case "createStatement", "prepareStatement", "prepareCall" -> statement(call);
            case "commit", "setTransactionIsolation" -> commit(call);
            case "setAutoCommit" -> Boolean.TRUE.equals(call.firstArgument()) ? commit(call) : call.run();
            case "rollback" -> rollBack(call);
            case "close" -> end(call);
            default -> call.run();
        };
    }

    <T> @Nullable T write(Work<T> statement) throws SQLException {
        boolean autoCommit = h2.getAutoCommit();
        Work<T> patiently = () -> turns.write(unmarking(statement), patience, !autoCommit);
        hasWritten = true;
        try {
            return autoCommit ? end(patiently) : patiently.run();
        } catch (SQLTransactionRollbackException deadlock) {
            rollBack();
            throw deadlock;
        }
    }

    /** The writes in this work follow each other at once, unless one has to wait for a locked row. */
    void inOneTurn(Work<?> work) throws SQLException {
        turns.take(work);
    }

    /** Keeps a new lock_timeout from H2, which would wait that long without giving up the turn. */
    boolean takesAsLockTimeout(String sql) {
        Matcher setting = SET_LOCK_TIMEOUT.matcher(sql);
        if (!setting.matches()) {
            return false;
        }
        patience = Duration.ofMillis(Long.parseLong(setting.group(1)));
        return true;
    }

    private Object statement(Call call) throws SQLException {
        Statement statement = (Statement) requireNonNull(call.run());
        return call.firstArgument() instanceof String sql && Sql.onlyReads(sql)
                ? statement
                : new TurnTakingStatement(this, statement).as(call.resultType());
    }

    private @Nullable Object commit(Call call) throws SQLException {
        return hasWritten ? end(call) : call.run();
    }

    private @Nullable Object rollBack(Call call) throws SQLException {
        boolean toASavepoint = call.firstArgument() != null;
        if (toASavepoint) {
            return turns.release(unmarking(call));
        }
        if (hasWritten) {
            return rollBack();
        }
        // The same for a reader, except that H2 saves its file at every rollback.
        h2.commit();
        return null;
    }

    private @Nullable Object rollBack() throws SQLException {
        return end(() -> {
            h2.rollback();
            // H2 would leave the tables' statistics to the next commit, which may be a reader's and have no turn.
            h2.commit();
            return null;
        });
    }

    private <T> @Nullable T end(Work<T> work) throws SQLException {
        T result = turns.release(work);
        hasWritten = false;
        return result;
    }

    private <T> Work<T> unmarking(Work<T> work) {
        return () -> {
            try {
                return work.run();
            } finally {
                RollbackMark.remove(h2);
            }
        };
    }
}
