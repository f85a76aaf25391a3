package org.canopy.dao.schema;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.logging.Logger;
import org.canopy.dao.database.DatabaseException;

/** Migrates the embedded database, which has no DBA. It is backed up first, and put back if a migration was cut off. */
public record EmbeddedMigration(Connection connection, Path backups) {
    private static final Logger LOG = Logger.getLogger(EmbeddedMigration.class.getName());
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss").withZone(ZoneOffset.UTC);

    public void run() throws SQLException, IOException {
        Schema schema = new Schema(connection);
        // While a migration runs, this file names its backup. It is empty for a new database.
        Path running = backups.resolve("migrating");
        SchemaStatus status = schema.status();
        if (!status.pending().isEmpty() && status.unknown().isEmpty()) {
            // Only this process can have the database open, so a lock is left from one that was killed.
            schema.unlock();
            if (Files.exists(running)) {
                startOver(Files.readString(running));
            } else {
                Files.createDirectories(backups);
                Files.writeString(
                        running,
                        status.applied().isEmpty() ? "" : backUp(),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.SYNC);
            }
        }
        schema.update();
        Files.deleteIfExists(running);
    }

    private String backUp() throws SQLException, IOException {
        String name = "before-migration-" + TIME.format(Instant.now()) + ".zip";
        new Backup(connection).writeTo(backups.resolve(name));
        LOG.info(() -> "The database is backed up as " + backups.resolve(name) + ", and will now be migrated.");
        return name;
    }

    /** H2 cannot take back half a change. Nobody has worked since the backup, because the server never came up. */
    private void startOver(String backup) throws SQLException, IOException {
        LOG.warning(() -> "The last migration did not end. It starts again from "
                + (backup.isEmpty() ? "an empty database." : backup));
        if (!backup.isEmpty()) {
            Archive.open(backups.resolve(backup)).close();
        } else if (StoredTable.firstWithRows(connection).isPresent()) {
            throw new DatabaseException("The first migration did not end, and yet the database has data. Delete "
                    + backups.resolve("migrating") + " to migrate it as it is.");
        }
        try (Statement statement = connection.createStatement()) {
            statement.execute("drop all objects");
        }
        if (!backup.isEmpty()) {
            new Restore(connection).from(backups.resolve(backup));
        }
    }
}
