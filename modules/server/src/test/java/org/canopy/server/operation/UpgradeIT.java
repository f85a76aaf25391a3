package org.canopy.server.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.canopy.dao.schema.Changelog;
import org.canopy.server.support.Await;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.DatabaseServer;
import org.canopy.server.support.Distribution;
import org.canopy.server.support.Postgres;
import org.canopy.server.support.ReleasedDemo;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UpgradeIT {
    private static final String OWNER = DatabaseServer.OWNER;

    @AutoClose
    private final CanopyProcess server = new CanopyProcess();

    @ParameterizedTest
    @MethodSource("org.canopy.server.support.ReleasedDemo#all")
    void aReleasedDumpOpensWholeAlsoAfterAKilledMigration(ReleasedDemo demo) throws Exception {
        try (Postgres database = new Postgres().withRoles()) {
            database.sql(OWNER, demo.dump()).success();
            database.grant();
            server.with(database.settings(DatabaseServer.APPLICATION));
            killAMigration(database);
            assertThat(database.canopy(OWNER, "db", "status").failure())
                    .as("db update is one transaction")
                    .contains("sign_in_failures")
                    .doesNotContain("unlock");
            // What psql leaves if it is killed after the script's first statement, outside a transaction.
            database.sql(OWNER, database.canopy(OWNER, "db", "sql").success().split("-- Changeset", -1)[0])
                    .success();

            assertThat(server.startAndAwaitExit()).isOne();
            assertThat(server.console()).contains("schema is behind", "A migration was begun by", "canopy db unlock");
            assertThat(database.canopy(OWNER, "db", "update").failure()).contains("canopy db unlock");
            assertThat(database.canopy(OWNER, "db", "unlock").success()).contains("Freed the lock");
            database.migrate();

            demo.assertServedBy(server.start());
        }
    }

    @ParameterizedTest
    @MethodSource("org.canopy.server.support.ReleasedDemo#all")
    void aReleasedDataFolderOpensWhole(ReleasedDemo demo) throws Exception {
        demo.unpackInto(server.data());

        demo.assertServedBy(server.start());
    }

    @ParameterizedTest
    @MethodSource("org.canopy.server.support.ReleasedDemo#all")
    void aReleasedDataFolderIsBackedUpBeforeAnyStart(ReleasedDemo demo, @TempDir Path folder) throws Exception {
        demo.unpackInto(server.data());

        assertThat(server.command("backup", folder.resolve("backup.zip").toString())
                        .success())
                .contains("Wrote " + demo.rows() + " rows");
    }

    @Test
    void theEmbeddedDatabaseIsBackedUpFirstAndPutBackIfItsMigrationIsCutOff() throws Exception {
        ReleasedDemo demo = ReleasedDemo.all().get(0);
        Path backups = server.data().resolve("backups");
        server.command("restore", demo.backup().toString()).success();
        String back = server.command(
                        "db",
                        "rollback-sql",
                        "--count",
                        String.valueOf(Changelog.ids().size() - demo.changeSets()))
                .success();
        onEmbedded(back);
        // What a kill leaves: the first statement of a change, which is in the way of the next attempt.
        String half = server.command("db", "sql")
                .success()
                .lines()
                .filter(line -> line.startsWith("CREATE "))
                .findFirst()
                .orElseThrow();
        server.command("db", "update").success();
        onEmbedded(back + half
                + "update databasechangeloglock set locked = true, lockedby = 'killed', lockgranted = now();");
        String[] written = backups.toFile().list();
        assertThat(written).singleElement().asString().startsWith("before-migration-");
        Files.writeString(backups.resolve("migrating"), written[0]);

        demo.assertServedBy(server.start());

        assertThat(server.log()).contains("The last migration did not end. It starts again from " + written[0]);
        assertThat(backups.resolve("migrating")).doesNotExist();
    }

    @Test
    void aNewerSchemaEndsTheStartAndIsLeftAlone() throws Exception {
        server.command("db", "update").success();
        onEmbedded("insert into databasechangelog (id, author, filename, dateexecuted, orderexecuted, exectype)"
                + " values ('of_next_year', 'canopy', 'next.xml', now(), 1000, 'EXECUTED')");

        assertThat(server.startAndAwaitExit()).isOne();
        assertThat(server.console()).contains("newer than this Canopy", "of_next_year", "Run the newer Canopy");
    }

    @Test
    void aDamagedBackupIsRefusedBeforeAnythingIsCreated(@TempDir Path folder) throws Exception {
        byte[] whole = Files.readAllBytes(ReleasedDemo.all().get(0).backup());
        byte[] garbled = whole.clone();
        Arrays.fill(garbled, whole.length / 2, whole.length / 2 + 200, (byte) 0);

        for (byte[] damaged : List.of(Arrays.copyOf(whole, whole.length / 2), garbled, new byte[0])) {
            Path file = Files.write(folder.resolve("damaged.zip"), damaged);
            assertThat(server.command("restore", file.toString()).failure()).contains("damaged.zip is damaged");
        }
        assertThat(server.command("backup", folder.resolve("none.zip").toString())
                        .failure())
                .contains("The database is empty");
    }

    @Test
    void theScriptForSqlServerNeedsNoDatabase() throws Exception {
        assertThat(server.command("db", "sql", "--offline", "sqlserver").success())
                .contains("CREATE TABLE signals ", "nvarchar(MAX)", "\nGO\n")
                .doesNotContain("${");
        assertThat(server.data()).doesNotExist();
    }

    /** It makes its first change, and then waits to record it in a table that this test holds. */
    private static void killAMigration(Postgres database) throws Exception {
        try (Connection holder = DriverManager.getConnection(database.url(), OWNER, DatabaseServer.passwordOf(OWNER));
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("lock table databasechangelog in share mode");
            Process migration = Distribution.command(database.settings(OWNER), "db", "update")
                    .start();
            try {
                Await.until(
                        "the migration is halfway",
                        () -> !database.sql(OWNER, "select 1 from pg_locks where not granted;")
                                .success()
                                .isBlank());
            } finally {
                migration.destroyForcibly().waitFor();
            }
        }
    }

    private void onEmbedded(String script) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:h2:file:" + server.data().resolve("db/canopy"), "canopy", "");
                Statement statement = connection.createStatement()) {
            statement.execute(script);
        }
    }
}
