package org.canopy.dao.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import liquibase.database.jvm.JdbcConnection;
import org.canopy.dao.database.DatabaseException;
import org.canopy.dao.database.DatabaseKind;

/** Looks at a database's schema and migrates it. The connection commits by itself, before and after. */
public record Schema(Connection connection) {
    /** Only reads, so the application's role can ask too. */
    public SchemaStatus status() throws SQLException {
        Set<String> tables = StoredTable.namesIn(connection);
        List<String> applied = tables.contains("databasechangelog")
                ? texts("select id from DATABASECHANGELOG order by orderexecuted")
                : List.of();
        List<String> known = Changelog.ids();
        return new SchemaStatus(
                applied,
                known.stream().filter(id -> !applied.contains(id)).toList(),
                applied.stream().filter(id -> !known.contains(id)).toList(),
                tables.contains("databasechangeloglock")
                        ? texts("select concat(lockedby, ' at ', lockgranted) from DATABASECHANGELOGLOCK where locked")
                                .stream()
                                .findFirst()
                        : Optional.empty());
    }

    /** Search folds case in SQL, and a database made with the locale C would miss every umlaut. */
    public void requireUnicode() throws SQLException {
        if (DatabaseKind.of(connection) == DatabaseKind.POSTGRESQL
                && !texts("select lower('ÄЖ')").equals(List.of("äж"))) {
            throw new DatabaseException(
                    "The database needs the encoding UTF8 and a locale that knows it, such as C.UTF-8. Create it as db/postgresql/roles.sql does.");
        }
    }

    public void update() throws SQLException {
        update(status().pending().size());
    }

    /** Applies so many of the pending changes. */
    public void update(int count) throws SQLException {
        SchemaStatus status = status();
        if (!status.unknown().isEmpty() || (count > 0 && status.lock().isPresent())) {
            throw new DatabaseException(status.describe());
        } else if (count == 0) {
            return;
        }
        boolean atOnce = DatabaseKind.of(connection) == DatabaseKind.POSTGRESQL;
        try {
            if (atOnce) {
                updateInOneTransaction(count);
            } else {
                run("updateCount", Map.of("count", count), OutputStream.nullOutputStream());
            }
        } catch (DatabaseException | SQLException e) {
            throw new DatabaseException(
                    "The database schema could not be migrated. " + e.getMessage()
                            + (atOnce
                                    ? "\nNothing was changed."
                                    : "\nThis database cannot take back half a change. If a migration was cut off, undo that change's first statements, or restore the backup into an empty database."),
                    e);
        }
    }

    public void writePendingSql(OutputStream sql) throws SQLException {
        SchemaStatus status = status();
        if (!status.unknown().isEmpty()) {
            throw new DatabaseException(status.describe());
        } else if (!status.pending().isEmpty()) {
            run("updateSql", Map.of(), sql);
        }
    }

    /** The SQL that would take the pending changes back, once they are applied. */
    public void writeRollbackOfPending(OutputStream sql) throws SQLException {
        run("futureRollbackSql", Map.of(), sql);
    }

    public void writeRollbackOfLast(int count, OutputStream sql) throws SQLException {
        run("rollbackCountSql", Map.of("count", count), sql);
    }

    public void unlock() throws SQLException {
        if (status().lock().isPresent()) {
            run("releaseLocks", Map.of(), OutputStream.nullOutputStream());
        }
    }

    /** Liquibase would commit a change before it records it, and a kill in between would block every later attempt. */
    private void updateInOneTransaction(int count) throws SQLException {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        run("updateCountSql", Map.of("count", count), script);
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute(script.toString(UTF_8));
            connection.commit();
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    private void run(String command, Map<String, Object> arguments, OutputStream output) throws SQLException {
        try {
            Changelog.run(new JdbcConnection(connection), command, arguments, output);
        } finally {
            if (!connection.getAutoCommit()) {
                connection.rollback();
                connection.setAutoCommit(true);
            }
        }
    }

    private List<String> texts(String query) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
        }
        return texts;
    }
}
