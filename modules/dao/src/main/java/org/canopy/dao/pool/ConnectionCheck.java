package org.canopy.dao.pool;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jboss.jca.adapters.jdbc.spi.ValidConnectionChecker;
import org.jspecify.annotations.Nullable;

/**
 * Asks the database whether a connection still works before the pool hands it out, so that a restarted database server
 * costs no request. The queries of one page follow each other so closely that one question serves for all.
 */
public final class ConnectionCheck implements ValidConnectionChecker {
    private static final long TRUSTED_NANOS = Duration.ofMillis(20).toNanos();
    private static final int PATIENCE_SECONDS = 5;

    private final Map<Connection, Long> lastAnswers = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public @Nullable SQLException isValidConnection(Connection connection) {
        Long last = lastAnswers.get(connection);
        try {
            if (last == null || System.nanoTime() - last > TRUSTED_NANOS || connection.isClosed()) {
                if (!connection.isValid(PATIENCE_SECONDS)) {
                    return new SQLException("The database does not answer on this connection.");
                }
                lastAnswers.put(connection, System.nanoTime());
            }
            return null;
        } catch (SQLException e) {
            return e;
        }
    }
}
