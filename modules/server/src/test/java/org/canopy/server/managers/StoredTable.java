package org.canopy.server.managers;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.JDBCType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A table as JDBC describes it, with names in lower case.
 *
 * @param foreignKeys the table that each column points into
 * @param cascades whether the database itself changes rows here when others are deleted
 */
record StoredTable(
        Map<String, Column> columns, Set<Set<String>> uniqueKeys, Map<String, String> foreignKeys, boolean cascades) {
    record Column(JDBCType type, int size, boolean nullable) {}

    static StoredTable read(Database database, String table) {
        try (Connection connection = database.connect()) {
            DatabaseMetaData metadata = connection.getMetaData();
            String schema = connection.getSchema();
            String name = metadata.storesUpperCaseIdentifiers() ? table.toUpperCase(Locale.ROOT) : table;
            Map<String, Column> columns = new HashMap<>();
            try (ResultSet row = metadata.getColumns(null, schema, name, null)) {
                while (row.next()) {
                    columns.put(
                            name(row, "COLUMN_NAME"),
                            new Column(
                                    typeOf(row),
                                    row.getInt("COLUMN_SIZE"),
                                    row.getInt("NULLABLE") == DatabaseMetaData.columnNullable));
                }
            }
            Map<String, Set<String>> indexes = new HashMap<>();
            try (ResultSet row = metadata.getIndexInfo(null, schema, name, true, true)) {
                while (row.next()) {
                    indexes.computeIfAbsent(name(row, "INDEX_NAME"), index -> new HashSet<>())
                            .add(name(row, "COLUMN_NAME"));
                }
            }
            Map<String, String> foreignKeys = new HashMap<>();
            boolean cascades = false;
            try (ResultSet row = metadata.getImportedKeys(null, schema, name)) {
                while (row.next()) {
                    foreignKeys.put(name(row, "FKCOLUMN_NAME"), name(row, "PKTABLE_NAME"));
                    int rule = row.getInt("DELETE_RULE");
                    cascades |= rule != DatabaseMetaData.importedKeyRestrict
                            && rule != DatabaseMetaData.importedKeyNoAction;
                }
            }
            return new StoredTable(columns, Set.copyOf(indexes.values()), foreignKeys, cascades);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Each driver has its own word for the same type. */
    private static JDBCType typeOf(ResultSet column) throws SQLException {
        return switch (name(column, "TYPE_NAME")) {
            case "bool" -> JDBCType.BOOLEAN;
            case "longtext" -> JDBCType.VARCHAR;
            case "timestamptz", "datetime" -> JDBCType.TIMESTAMP_WITH_TIMEZONE;
            default -> JDBCType.valueOf(column.getInt("DATA_TYPE"));
        };
    }

    private static String name(ResultSet row, String label) throws SQLException {
        return row.getString(label).toLowerCase(Locale.ROOT);
    }
}
