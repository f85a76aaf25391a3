package org.canopy.dao.schema;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.canopy.dao.database.DatabaseException;

/** What the {@code canopy} command does on a database. Every failure is a {@link DatabaseException} for the operator. */
public final class Maintenance {
    // Kept reachable, or the level would be forgotten.
    private static final Logger LIQUIBASE = Logger.getLogger("liquibase");

    private interface Work<T> {
        T on(Connection connection) throws SQLException, IOException;
    }

    private interface SchemaWork {
        void on(Schema schema) throws SQLException, IOException;
    }

    private final String url;
    private final String user;
    private final String password;

    public Maintenance(String url, String user, String password) {
        this.url = url;
        this.user = user;
        this.password = password;
        silenceLibraries();
    }

    public static void writeOffline(String kind, OutputStream sql) throws IOException {
        silenceLibraries();
        Changelog.writeOffline(kind, sql);
    }

    public SchemaStatus status() {
        return with(connection -> new Schema(connection).status());
    }

    /** The folder is given for the embedded database, which is backed up first. */
    public void update(Optional<Path> backups) {
        onSchema(schema -> {
            schema.requireUnicode();
            if (backups.isPresent()) {
                new EmbeddedMigration(schema.connection(), backups.get()).run();
            } else {
                schema.update();
            }
        });
    }

    public void writePendingSql(OutputStream sql) {
        onSchema(schema -> schema.writePendingSql(sql));
    }

    public void writeRollbackOfPending(OutputStream sql) {
        onSchema(schema -> schema.writeRollbackOfPending(sql));
    }

    public void writeRollbackOfLast(int count, OutputStream sql) {
        onSchema(schema -> schema.writeRollbackOfLast(count, sql));
    }

    public void unlock() {
        onSchema(Schema::unlock);
    }

    public Manifest backUp(Path file) {
        return with(connection -> new Backup(connection).writeTo(file));
    }

    public Manifest restore(Path file) {
        return with(connection -> new Restore(connection).from(file));
    }

    /** They would say again, with a stack trace, what the exception says. */
    private static void silenceLibraries() {
        LIQUIBASE.setLevel(Level.OFF);
        System.setProperty("mariadb.logging.disable", "true");
    }

    private void onSchema(SchemaWork work) {
        with(connection -> {
            work.on(new Schema(connection));
            return true;
        });
    }

    private <T> T with(Work<T> work) {
        try (Connection connection = DriverManager.getConnection(url, user, password)) {
            return work.on(connection);
        } catch (SQLException e) {
            throw new DatabaseException(
                    "The database says: "
                            + requireNonNullElse(e.getNextException(), e).getMessage(),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
