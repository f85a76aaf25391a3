package org.canopy.server.databases;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import org.canopy.dao.schema.StoredTable;
import org.canopy.server.support.DatabaseServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The DBA's commands and scripts, on each database server. */
@EnabledIfSystemProperty(named = "canopy.database", matches = "postgresql|mariadb")
class MigrationByHandIT {
    private static final String OWNER = DatabaseServer.OWNER;
    private static final String APPLICATION = DatabaseServer.APPLICATION;

    @AutoClose
    private final DatabaseServer database =
            DatabaseServer.of(DatabaseServer.chosenKind()).orElseThrow();

    MigrationByHandIT() throws Exception {}

    @Test
    void thePrintedSqlMigratesForwardAndBack() throws Exception {
        String forward = database.canopy(OWNER, "db", "sql").success();
        assertThat(tables()).isEmpty();
        assertThat(database.canopy(OWNER, "db", "status").failure())
                .contains("is behind", "canopy db sql", "sign_in_failures");

        database.sql(OWNER, forward).success();
        assertThat(database.canopy(OWNER, "db", "status").success()).contains("up to date");
        try (Connection connection =
                DriverManager.getConnection(database.url(), OWNER, DatabaseServer.passwordOf(OWNER))) {
            SchemaPage.assertDescribes(StoredTable.allIn(connection));
        }

        database.sql(
                        OWNER,
                        database.canopy(OWNER, "db", "rollback-sql", "--count", "1000")
                                .success())
                .success();
        assertThat(tables())
                .map(String::toLowerCase)
                .containsExactlyInAnyOrder("databasechangelog", "databasechangeloglock");
    }

    @Test
    void theServersRoleCanChangeNeitherTheSchemaNorHistory() throws Exception {
        database.sql(
                        OWNER,
                        database.canopy(OWNER, "db", "sql", "--offline", DatabaseServer.chosenKind())
                                .success())
                .success();
        database.grant();

        database.canopy(APPLICATION, "db", "status").success();
        database.sql(APPLICATION, "delete from signals;").success();
        List<String> forbidden = new ArrayList<>(List.of(
                "create table more (id int)",
                "alter table signals add more int",
                "drop table sign_in_failures",
                "truncate signals_aud",
                "update signals_aud set name = 'other'",
                "delete from revisions",
                "update revisions set reason = 'other'",
                "delete from release_contents",
                "delete from security_events",
                "delete from DATABASECHANGELOG"));
        tables().stream()
                .filter(table -> table.endsWith("_aud"))
                .forEach(table -> forbidden.add("delete from " + table));
        for (String statement : forbidden) {
            assertThat(database.sql(APPLICATION, statement + ";").failure())
                    .as(statement)
                    .containsAnyOf("denied", "must be owner");
        }
    }

    private List<String> tables() throws Exception {
        return database.sql(
                        OWNER,
                        "select table_name from information_schema.tables where table_schema in ('public', 'canopy');")
                .success()
                .lines()
                .toList();
    }
}
