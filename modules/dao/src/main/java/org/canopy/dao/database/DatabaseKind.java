package org.canopy.dao.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Stream;

/** The databases that Canopy runs on, and what JDBC does not hide of their differences. */
public enum DatabaseKind {
    // H2's repeatable read holds for each table only from the time that it is first read.
    H2(Connection.TRANSACTION_SERIALIZABLE),
    POSTGRESQL(Connection.TRANSACTION_REPEATABLE_READ),
    MARIADB(Connection.TRANSACTION_REPEATABLE_READ);

    private final int oneState;

    DatabaseKind(int oneState) {
        this.oneState = oneState;
    }

    public static DatabaseKind of(Connection connection) throws SQLException {
        String product = connection.getMetaData().getDatabaseProductName();
        return Stream.of(values())
                .filter(kind -> kind.name().equalsIgnoreCase(product))
                .findFirst()
                .orElseThrow(() -> new DatabaseException(
                        "Canopy runs on H2, PostgreSQL and MariaDB, and not on " + product + "."));
    }

    /** Lets all queries of the next transaction see the same state, without making anyone wait. */
    public void readOneState(Connection connection) throws SQLException {
        connection.setTransactionIsolation(oneState);
    }
}
