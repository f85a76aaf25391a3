package org.canopy.dao.embedded;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * H2's driver, but only one statement writes at a time. H2 saves its tables, indexes and undo log one after the other, so
 * a row that another thread adds meanwhile can reach the file without its undo record, and outlive a kill (H2's issue
 * 2080). Transactions still overlap, and queries take no turn.
 *
 * <p>All connections to a database must come from one instance, and H2's background writer must be off (WRITE_DELAY=0).
 * It is meant for a pool, which hides that a statement's getConnection() gives H2's own connection.
 */
public final class EmbeddedDriver extends org.h2.Driver {
    private final Turns turns = new Turns();

    @Override
    public @Nullable Connection connect(String url, Properties info) throws SQLException {
        return acceptsURL(url) ? TurnTakingConnection.open(turns, () -> super.connect(url, info)) : null;
    }
}
