package org.canopy.dao.schema;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.canopy.dao.database.DatabaseException;

/**
 * Lets {@code canopy backup} reach an embedded database that a server has open. The two talk through files in the data
 * folder, so no port is opened, and whoever can ask could also read the database's file.
 */
public record BackupRequests(Path folder) {
    private static final String REQUEST = ".request";
    private static final String ANSWER = ".zip";
    private static final String FAILURE = ".failed";
    private static final int PAUSE_MS = 100;

    public interface Connections {
        Connection open() throws SQLException;
    }

    /** Waits for as long as the server lives. */
    public Manifest ask(Path target, BooleanSupplier serverLives) throws IOException, InterruptedException {
        String name = "asked-" + UUID.randomUUID();
        Path request = Files.createFile(Files.createDirectories(folder).resolve(name + REQUEST));
        Path answer = folder.resolve(name + ANSWER);
        Path failure = folder.resolve(name + FAILURE);
        try {
            while (Files.exists(request)) {
                if (!serverLives.getAsBoolean()) {
                    throw new DatabaseException(
                            "The server stopped before the backup was done. Run the command again.");
                }
                Thread.sleep(PAUSE_MS);
            }
            if (Files.exists(failure)) {
                throw new DatabaseException("The server could not write the backup: " + Files.readString(failure));
            }
            Files.move(answer, target, StandardCopyOption.REPLACE_EXISTING);
            try (Archive written = Archive.open(target)) {
                return written.manifest();
            }
        } finally {
            for (Path left : List.of(request, answer, failure)) {
                Files.deleteIfExists(left);
            }
        }
    }

    /** The server calls this again and again. */
    public void answer(Connections database) throws IOException {
        for (String file :
                requireNonNullElse(folder.toFile().list((parent, name) -> name.endsWith(REQUEST)), new String[0])) {
            String name = file.substring(0, file.length() - REQUEST.length());
            try (Connection connection = database.open()) {
                new Backup(connection).writeTo(folder.resolve(name + ANSWER));
            } catch (SQLException | IOException | RuntimeException e) {
                Files.writeString(folder.resolve(name + FAILURE), String.valueOf(e.getMessage()));
            }
            Files.deleteIfExists(folder.resolve(file));
        }
    }
}
