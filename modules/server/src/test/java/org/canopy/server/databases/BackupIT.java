package org.canopy.server.databases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.server.support.BackupFile;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.DatabaseServer;
import org.canopy.server.support.ReleasedDemo;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.SteadyWriter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On each kind of database. */
class BackupIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.canopy.server.support.ReleasedDemo#all")
    void aReleasedBackupOpensWholeAndIsBackedUpAgainWhilePeopleWork(ReleasedDemo demo) throws Exception {
        Optional<DatabaseServer> database = DatabaseServer.of(DatabaseServer.chosenKind());
        try (CanopyProcess server = new CanopyProcess().forQuickTests()) {
            database.ifPresent(empty -> server.with(empty.settings(DatabaseServer.OWNER)));
            server.command("restore", demo.backup().toString()).success();
            assertThat(server.command("restore", demo.backup().toString()).failure())
                    .contains("The database has data");
            if (database.isPresent()) {
                database.get().grant();
                server.with(database.get().settings(DatabaseServer.APPLICATION));
            }
            RunningCanopy canopy = server.start();

            demo.assertServedBy(canopy);

            Caller admin = ReleasedDemo.admin(canopy);
            assertThat(admin.get("connectors/" + admin.create("connectors", "{'code': 'New'}") + "/history")
                            .total())
                    .as("no id of a deleted row is given again")
                    .isOne();
            assertConsistent(backUpDuringWrites(server, admin), new BackupFile(demo.backup()));
        } finally {
            database.ifPresent(DatabaseServer::close);
        }
    }

    private BackupFile backUpDuringWrites(CanopyProcess server, Caller admin) throws Exception {
        Path file = folder.resolve("while working.zip");
        long site = admin.create("sites", "{'code': 'BUSY', 'name': 'Busy'}");
        try (SteadyWriter writer =
                new SteadyWriter(admin, admin.create("buses", "{'siteId': ?, 'name': 'Busy'}", site))) {
            writer.awaitMore(5);
            server.command("backup", file.toString()).success();
            writer.awaitMore(1);
        }
        return new BackupFile(file);
    }

    /** Each write adds one row and one row of history. The foreign keys of the restore check the rest. */
    private void assertConsistent(BackupFile backup, BackupFile before) throws Exception {
        Map<String, List<String>> now = backup.tables();
        Map<String, List<String>> then = before.tables();
        for (String table : List.of("messages", "signals")) {
            assertThat(now.get(table).size() - then.get(table).size())
                    .isGreaterThanOrEqualTo(5)
                    .isEqualTo(now.get(table + "_aud").size()
                            - then.get(table + "_aud").size());
        }
        try (CanopyProcess embedded = new CanopyProcess()) {
            Path again = folder.resolve("again.zip");
            embedded.command("restore", backup.file().toString()).success();
            embedded.command("backup", again.toString()).success();
            assertThat(new BackupFile(again).tables()).isEqualTo(now);
        }
    }
}
