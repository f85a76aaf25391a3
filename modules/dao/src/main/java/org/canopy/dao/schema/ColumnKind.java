package org.canopy.dao.schema;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.Optional;
import org.canopy.dao.database.DatabaseException;
import org.jspecify.annotations.Nullable;

/** What a column holds, and how that reads in a backup, the same for every database. */
public enum ColumnKind {
    NUMBER(Types.BIGINT),
    FLAG(Types.BOOLEAN),
    TEXT(Types.VARCHAR),
    BYTES(Types.VARBINARY),
    DAY(Types.DATE),
    INSTANT(Types.TIMESTAMP_WITH_TIMEZONE),
    /** An instant in a database that has no zones. */
    UTC_TIME(Types.TIMESTAMP);

    private final int sqlType;

    ColumnKind(int sqlType) {
        this.sqlType = sqlType;
    }

    static ColumnKind of(int sqlType, String typeName) {
        return switch (sqlType) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> NUMBER;
            case Types.BIT, Types.BOOLEAN -> FLAG;
            case Types.VARCHAR, Types.LONGVARCHAR, Types.CLOB -> TEXT;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> BYTES;
            case Types.DATE -> DAY;
            case Types.TIMESTAMP_WITH_TIMEZONE -> INSTANT;
            case Types.TIMESTAMP -> typeName.equals("timestamptz") ? INSTANT : UTC_TIME;
            default ->
                throw new DatabaseException("The database has a column of the type " + typeName
                        + ", which is not Canopy's. Keep other tables in another schema.");
        };
    }

    /** A number, a flag or a text. */
    @Nullable
    Object read(ResultSet row, int column) throws SQLException {
        Object value = switch (this) {
            case NUMBER -> row.getLong(column);
            case FLAG -> row.getBoolean(column);
            case TEXT -> row.getString(column);
            case BYTES ->
                Optional.ofNullable(row.getBytes(column))
                        .map(Base64.getEncoder()::encodeToString)
                        .orElse(null);
            case DAY ->
                Optional.ofNullable(row.getObject(column, LocalDate.class))
                        .map(LocalDate::toString)
                        .orElse(null);
            case INSTANT ->
                Optional.ofNullable(row.getObject(column, OffsetDateTime.class))
                        .map(time -> time.toInstant().toString())
                        .orElse(null);
            case UTC_TIME ->
                Optional.ofNullable(row.getObject(column, LocalDateTime.class))
                        .map(time -> time.toInstant(ZoneOffset.UTC).toString())
                        .orElse(null);
        };
        return row.wasNull() ? null : value;
    }

    void write(PreparedStatement insert, int column, @Nullable Object value) throws SQLException {
        if (value == null) {
            insert.setNull(column, sqlType);
            return;
        }
        insert.setObject(
                column,
                switch (this) {
                    case NUMBER -> ((Number) value).longValue();
                    case FLAG, TEXT -> value;
                    case BYTES -> Base64.getDecoder().decode((String) value);
                    case DAY -> LocalDate.parse((String) value);
                    case INSTANT -> Instant.parse((String) value).atOffset(ZoneOffset.UTC);
                    case UTC_TIME -> LocalDateTime.ofInstant(Instant.parse((String) value), ZoneOffset.UTC);
                });
    }
}
