package org.canopy.dao.embedded;

import java.lang.reflect.Field;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.tx.Transaction;

/**
 * H2 marks a transaction once part of it was rolled back, as after a failed statement, to wake those who wait for its rows.
 * It never takes the mark back, so whoever meets one of those rows later tries it without pause and without timeout. During
 * a turn that would never end. Nobody waits inside H2 here, so the mark can go, but H2 has no method for that.
 */
final class RollbackMark {
    private static final Field STATE = field("statusAndLogId");
    private static final long MARK = 1L << (constant("STATUS_BITS") + constant("LOG_ID_BITS1"));

    private RollbackMark() {}

    static void remove(Connection h2) throws SQLException {
        if (h2.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                && session.hasPendingTransaction()) {
            try {
                ((AtomicLong) STATE.get(session.getTransaction())).updateAndGet(state -> state & ~MARK);
            } catch (IllegalAccessException e) {
                throw unknownH2(e);
            }
        }
    }

    private static int constant(String name) {
        try {
            return field(name).getInt(null);
        } catch (IllegalAccessException e) {
            throw unknownH2(e);
        }
    }

    private static Field field(String name) {
        try {
            Field field = Transaction.class.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw unknownH2(e);
        }
    }

    private static LinkageError unknownH2(ReflectiveOperationException cause) {
        return new LinkageError("Canopy's driver does not fit this version of H2.", cause);
    }
}
