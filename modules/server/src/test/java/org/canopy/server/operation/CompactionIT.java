package org.canopy.server.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.canopy.server.support.Await;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;

class CompactionIT {

    private static final int IMPORTS = 30;
    private static final int MESSAGES = 500;

    @Test
    void aStartGivesSpaceBackAndAKillInTheMiddleOfThatLosesNothing() throws Exception {
        try (CanopyProcess server = new CanopyProcess()) {
            Path file = server.data().resolve("db/canopy.mv.db");
            Path copy = file.resolveSibling("canopy.mv.db.tempFile");
            Caller admin = Caller.admin(server.start());
            long site = admin.create("sites", "{'code': 'A', 'name': 'A'}");
            for (int number = 0; number < IMPORTS; number++) {
                long bus = admin.create("buses", "{'siteId': ?, 'name': 'B?'}", site, number);
                admin.upload("buses/" + bus + "/import", Networks.withMessages(MESSAGES))
                        .expect(200);
            }
            server.stop();
            long grown = Files.size(file);

            server.launch("serve");
            Await.until(
                    "the copy is under way",
                    () -> copy.toFile().length() > 100_000 || server.console().contains("is ready"));
            server.kill();
            assertThat(copy).exists();
            server.start();

            assertThat(Files.size(file)).isLessThan(grown / 3);
            assertThat(server.console()).contains("is being compacted");
            assertThat(copy).doesNotExist();
            assertThat(admin.get("signals?limit=1").total()).isEqualTo(IMPORTS * MESSAGES * 8);

            server.kill();
            assertThat(markOf(server)).as("the mark of the handover").isOne();

            server.start();
            assertThat(server.console()).doesNotContain("compacted");
        }
    }

    private static int markOf(CanopyProcess server) {
        try (MVStore store = new MVStore.Builder()
                .fileName(server.data().resolve("db/canopy.mv.db").toString())
                .readOnly()
                .open()) {
            return store.getStoreVersion();
        }
    }
}
