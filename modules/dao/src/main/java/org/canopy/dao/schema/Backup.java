package org.canopy.dao.schema;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.canopy.dao.database.DatabaseException;
import org.canopy.dao.database.DatabaseKind;
import org.jspecify.annotations.Nullable;

/** Writes all tables as they are at one moment. It goes by the database alone, so it also saves the schema of an older Canopy. */
public record Backup(Connection connection) {
    private static final int FETCHED = 200;

    /** The file appears whole or not at all, and only its owner may read it. */
    public Manifest writeTo(Path file) throws SQLException, IOException {
        List<String> changeSets = new Schema(connection).status().applied();
        if (changeSets.isEmpty()) {
            throw new DatabaseException(
                    "The database is empty, so there is nothing to back up. Check CANOPY_DB_URL and CANOPY_DATA.");
        }
        List<StoredTable> tables = StoredTable.allIn(connection);
        Path partial = Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), ".canopy-backup", null);
        int isolation = connection.getTransactionIsolation();
        DatabaseKind.of(connection).readOneState(connection);
        connection.setAutoCommit(false);
        try {
            Manifest manifest = write(changeSets, tables, partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return manifest;
        } finally {
            Files.deleteIfExists(partial);
            connection.rollback();
            connection.setAutoCommit(true);
            connection.setTransactionIsolation(isolation);
        }
    }

    private Manifest write(List<String> changeSets, List<StoredTable> tables, Path file)
            throws SQLException, IOException {
        try (FileChannel disk = FileChannel.open(file, StandardOpenOption.WRITE);
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(disk)))) {
            String madeAt = Instant.now().toString();
            List<Manifest.Part> parts = new ArrayList<>();
            for (StoredTable table : tables) {
                zip.putNextEntry(new ZipEntry(Manifest.Part.fileOf(table.name())));
                parts.add(write(table, zip));
            }
            Manifest manifest = new Manifest(Manifest.FORMAT, madeAt, changeSets, parts);
            zip.putNextEntry(new ZipEntry(Manifest.FILE));
            Manifest.JSON.writeValue(zip, manifest);
            zip.finish();
            zip.flush();
            disk.force(true);
            return manifest;
        }
    }

    private Manifest.Part write(StoredTable table, OutputStream out) throws SQLException, IOException {
        List<String> names = List.copyOf(table.columns().keySet());
        List<ColumnKind> kinds = List.copyOf(table.columns().values());
        int id = names.indexOf("id");
        long count = 0;
        long highestId = 0;
        OutputStream lines = new BufferedOutputStream(out, 1 << 16);
        try (Statement select = connection.createStatement()) {
            select.setFetchSize(FETCHED);
            try (ResultSet row = select.executeQuery("select " + String.join(", ", names) + " from " + table.name())) {
                for (; row.next(); count++) {
                    List<@Nullable Object> values = new ArrayList<>();
                    for (ColumnKind kind : kinds) {
                        values.add(kind.read(row, values.size() + 1));
                    }
                    highestId =
                            id >= 0 && values.get(id) instanceof Long number ? Math.max(highestId, number) : highestId;
                    lines.write(Manifest.JSON.writeValueAsBytes(values));
                    lines.write('\n');
                }
            }
        }
        lines.flush();
        return new Manifest.Part(table.name(), names, count, highestId);
    }
}
