package org.canopy.dao.schema;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.canopy.dao.database.DatabaseException;

/** Fills an empty database from a backup: it makes the schema of that time, loads all rows at once, and migrates on. */
public record Restore(Connection connection) {
    private static final int BATCH_ROWS = 1_000;
    private static final int BATCH_CHARACTERS = 2_000_000;

    public Manifest from(Path file) throws SQLException, IOException {
        try (Archive archive = Archive.open(file)) {
            Manifest manifest = archive.manifest();
            Schema schema = new Schema(connection);
            schema.requireUnicode();
            requireNoData();
            int missing =
                    manifest.changeSets().size() - schema.status().applied().size();
            if (missing < 0) {
                throw new DatabaseException(
                        "The backup is older than this database's schema. Restore it into a database without tables; it is migrated there.");
            }
            schema.update(missing);
            continueIds(manifest);
            load(archive);
            schema.update();
            return manifest;
        }
    }

    private void requireNoData() throws SQLException {
        StoredTable.firstWithRows(connection).ifPresent(table -> {
            throw new DatabaseException("The database has data, in the table " + table
                    + ". A backup is restored only into an empty database, on which no server has run.");
        });
    }

    /** History keeps the ids of deleted rows, and no new row may get one. */
    private void continueIds(Manifest manifest) throws SQLException {
        Map<String, Long> highest = manifest.tables().stream()
                .filter(table -> table.highestId() > 0)
                .collect(toMap(table -> table.name().replaceFirst("_aud$", ""), Manifest.Part::highestId, Math::max));
        try (Statement statement = connection.createStatement()) {
            Set<String> sequences = Changelog.sequences();
            for (String table : highest.keySet()) {
                if (sequences.contains(table + "_seq")) {
                    statement.execute("alter sequence " + table + "_seq restart with " + (highest.get(table) + 1));
                }
            }
        }
    }

    private void load(Archive archive) throws SQLException, IOException {
        Map<String, Manifest.Part> parts =
                archive.manifest().tables().stream().collect(toMap(Manifest.Part::name, Function.identity()));
        List<StoredTable> tables = StoredTable.allIn(connection);
        Map<String, Set<String>> stored = tables.stream()
                .collect(toMap(StoredTable::name, table -> table.columns().keySet()));
        for (Manifest.Part part : parts.values()) {
            if (!Set.copyOf(part.columns()).equals(stored.get(part.name()))) {
                throw new DatabaseException("The backup's table " + part.name()
                        + " is not as Canopy's schema has it. Was it changed or added by hand?");
            }
        }
        connection.setAutoCommit(false);
        try {
            for (StoredTable table : tables) {
                if (parts.containsKey(table.name())) {
                    load(archive, parts.get(table.name()), table);
                }
            }
            connection.commit();
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    private void load(Archive archive, Manifest.Part part, StoredTable table) throws SQLException, IOException {
        List<ColumnKind> kinds = part.columns().stream()
                .map(column -> requireNonNull(table.columns().get(column)))
                .toList();
        String sql = "insert into %s (%s) values (%s)"
                .formatted(
                        table.name(),
                        String.join(", ", part.columns()),
                        String.join(", ", Collections.nCopies(kinds.size(), "?")));
        try (PreparedStatement insert = connection.prepareStatement(sql);
                BufferedReader rows = archive.rowsOf(part)) {
            long count = 0;
            long characters = 0;
            for (String row = rows.readLine(); row != null; row = rows.readLine()) {
                Object[] values = Manifest.JSON.readValue(row, Object[].class);
                for (int column = 0; column < kinds.size(); column++) {
                    kinds.get(column).write(insert, column + 1, values[column]);
                }
                insert.addBatch();
                characters += row.length();
                if (++count % BATCH_ROWS == 0 || characters > BATCH_CHARACTERS) {
                    insert.executeBatch();
                    characters = 0;
                }
            }
            insert.executeBatch();
        }
    }
}
