package org.canopy.server.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Await;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.SteadyWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KillIT {
    private static final int MESSAGES = 2_000;
    private static final int SIGNALS = 8 * MESSAGES;

    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgresql"})
    void everyAcknowledgedWriteSurvivesAndTheImportUnderWayIsAbsent(String kind) throws Exception {
        try (CanopyProcess server = new CanopyProcess().on(kind)) {
            Caller admin = Caller.admin(server.start());
            long site = admin.create("sites", "{'code': 'A', 'name': 'A'}");
            long written = admin.create("buses", "{'siteId': ?, 'name': 'Written'}", site);
            long imported = admin.create("buses", "{'siteId': ?, 'name': 'Imported'}", site);
            long whole = admin.create("buses", "{'siteId': ?, 'name': 'Whole'}", site);
            SteadyWriter writer = new SteadyWriter(admin, written);
            writer.awaitMore(10);
            CompletableFuture<Answer> underWay = CompletableFuture.supplyAsync(
                    () -> admin.upload("buses/" + imported + "/import", Networks.withMessages(MESSAGES)));
            Await.until(
                    "the import has taken ids for most of its rows",
                    () -> Collections.max(writer.signalIds())
                                    - writer.signalIds().size()
                            > SIGNALS * 0.9);
            admin.upload("buses/" + whole + "/import", Networks.withMessages(2)).expect(200);

            server.kill();
            writer.close();
            server.start();

            assertThatThrownBy(underWay::join).hasCauseInstanceOf(UncheckedIOException.class);
            assertThat(admin.get("messages?busId=" + imported).total()).isZero();
            assertThat(admin.get("signals?busId=" + imported).total()).isZero();
            assertThat(admin.get("revisions?busId=" + imported).total())
                    .as("only its creation")
                    .isOne();
            assertThat(admin.get("signals?busId=" + whole).total()).isEqualTo(16);
            for (long id : writer.signalIds()) {
                admin.get("signals/" + id).expect(200);
                assertThat(admin.get("signals/" + id + "/history").total()).isOne();
            }
            admin.upload("buses/" + imported + "/import", Networks.withMessages(2))
                    .expect(200);
        }
    }
}
