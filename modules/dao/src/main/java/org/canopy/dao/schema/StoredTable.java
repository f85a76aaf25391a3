package org.canopy.dao.schema;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * One of Canopy's tables as the database describes it, whichever version made it. Names are in lower case.
 *
 * @param references the tables that its foreign keys point into
 */
public record StoredTable(String name, Map<String, ColumnKind> columns, Set<String> references) {
    /** Each after those that it refers to, and without Liquibase's own. */
    public static List<StoredTable> allIn(Connection connection) throws SQLException {
        Map<String, StoredTable> open = new TreeMap<>();
        for (String name : ownNamesIn(connection)) {
            open.put(name, read(connection, name));
        }
        List<StoredTable> sorted = new ArrayList<>();
        while (!open.isEmpty()) {
            StoredTable next = open.values().stream()
                    .filter(table -> table.references().stream().noneMatch(open::containsKey))
                    .findFirst()
                    .orElseThrow();
            sorted.add(open.remove(next.name()));
        }
        return sorted;
    }

    static Set<String> namesIn(Connection connection) throws SQLException {
        Set<String> names = new TreeSet<>();
        try (ResultSet tables = connection
                .getMetaData()
                .getTables(
                        connection.getCatalog(), connection.getSchema(), "%", new String[] {"TABLE", "BASE TABLE"})) {
            while (tables.next()) {
                names.add(lower(tables.getString("TABLE_NAME")));
            }
        }
        return names;
    }

    static Optional<String> firstWithRows(Connection connection) throws SQLException {
        for (String name : ownNamesIn(connection)) {
            try (Statement statement = connection.createStatement();
                    ResultSet row = statement.executeQuery("select 1 from " + name + " limit 1")) {
                if (row.next()) {
                    return Optional.of(name);
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> ownNamesIn(Connection connection) throws SQLException {
        return namesIn(connection).stream()
                .filter(name -> !name.startsWith("databasechangelog"))
                .toList();
    }

    private static StoredTable read(Connection connection, String name) throws SQLException {
        DatabaseMetaData metadata = connection.getMetaData();
        String stored = metadata.storesUpperCaseIdentifiers() ? name.toUpperCase(Locale.ROOT) : name;
        Map<String, ColumnKind> columns = new TreeMap<>();
        try (ResultSet column = metadata.getColumns(
                connection.getCatalog(),
                connection.getSchema(),
                stored.replace("_", metadata.getSearchStringEscape() + "_"),
                "%")) {
            while (column.next()) {
                columns.put(
                        lower(column.getString("COLUMN_NAME")),
                        ColumnKind.of(column.getInt("DATA_TYPE"), column.getString("TYPE_NAME")));
            }
        }
        Set<String> references = new TreeSet<>();
        try (ResultSet key = metadata.getImportedKeys(connection.getCatalog(), connection.getSchema(), stored)) {
            while (key.next()) {
                references.add(lower(key.getString("PKTABLE_NAME")));
            }
        }
        return new StoredTable(name, columns, references);
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
