package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.history.SnapshotManager;
import org.junit.jupiter.api.Test;

class ExchangeIT extends NetworkTest {
    private static final String REVISED = PUMP.replace("VERSION \"1\"", "VERSION \"2\"")
            .replace("Status: 8", "Status: 4")
            .replace("(0.1,0)", "(0.2,0)");

    @Inject
    Race race;

    @Inject
    SnapshotManager snapshots;

    @Inject
    Revisions revisions;

    @Inject
    PausingNodes nodes;

    @Test
    void aPreviewIsRefusedOnceItsBusHasChanged() {
        importFile(PUMP);
        long seen = preview(REVISED).baseRevision();
        update(named(SignalDto.class, "Level"), Values.of("unit", "l"));
        String edited = export();

        assertThatThrownBy(() -> importFile(REVISED, seen)).isInstanceOf(StaleException.class);
        assertThat(export()).isEqualTo(edited);
    }

    @Test
    void aPreviewOutlastsChangesToOtherBuses() {
        importFile(PUMP);
        ImportReport preview = preview(REVISED);
        scene.add(NodeDto.class, Values.of("busId", scene.addFull(BusDto.class).id()));

        assertThat(importFile(REVISED, preview.baseRevision()).changes())
                .isNotEmpty()
                .isEqualTo(preview.changes());
    }

    @Test
    void ofTwoImportsThatConfirmTheSameStateOnlyTheFirstStays() throws Exception {
        long seen = preview(PUMP).baseRevision();

        CompletableFuture<Void> second = race.between(() -> importFile(PUMP, seen), () -> importFile(REVISED, seen));

        assertThatThrownBy(second::join).hasCauseInstanceOf(StaleException.class);
        assertThat(preview(PUMP).changes()).isEmpty();
    }

    @Test
    void anExportDoesNotWaitForARunningImport() throws Exception {
        importFile(PUMP);
        String before = export();

        race.between(() -> importFile(REVISED), () -> assertThat(export()).isEqualTo(before))
                .join();

        assertThat(export()).isNotEqualTo(before);
    }

    @Test
    void anExportSeesOneStateThoughAnImportCommitsInTheMiddleOfIt() {
        importFile(PUMP);
        String before = export();
        outdateKeptStates();
        nodes.beforeNextLoad(
                () -> race.inAnotherThread(() -> importFile(REVISED)).join());

        assertThat(export()).isEqualTo(before);
        assertThat(export()).contains("VERSION \"2\"", "Status: 4", "(0.2,0)");
    }

    @Test
    void thePastIsReadAgainAfterAnyCommitSinceThatMayHaveAnEarlierNumber() {
        importFile(PUMP);
        long revision = revisions.last();
        Snapshot then = snapshots.of(admin, bus.id(), Moment.after(revision));
        assertThat(snapshots.of(admin, bus.id(), Moment.after(revision))).isSameAs(then);

        importFile(REVISED);

        assertThat(snapshots.of(admin, bus.id(), Moment.after(revision))).isNotSameAs(then);
    }

    @Test
    void aStateIsReadOnceForAllExportsOfIt() {
        importFile(PUMP);
        String first = export();
        AtomicBoolean read = new AtomicBoolean();
        nodes.beforeNextLoad(() -> read.set(true));

        assertThat(export()).isEqualTo(first);
        assertThat(read).isFalse();

        outdateKeptStates();
        export();
        assertThat(read).isTrue();
    }

    @Test
    void anUnchangedFileTakesTheSameNumberOfStatementsHoweverLarge() {
        assertStatementsDoNotGrow(file -> assertThat(importFile(file).changes()).isEmpty());
    }

    @Test
    void anExportTakesTheSameNumberOfStatementsHoweverLarge() {
        assertStatementsDoNotGrow(file -> export());
    }

    private void assertStatementsDoNotGrow(Consumer<String> work) {
        assertThat(statementsFor(network(150), work)).isPositive().isEqualTo(statementsFor(network(2), work));
    }

    private long statementsFor(String file, Consumer<String> work) {
        importFile(file);
        // Now and then the security log fetches a block of ids, but never twice in a row.
        return LongStream.range(0, 2)
                .map(attempt -> {
                    outdateKeptStates();
                    return database.statementsOf(() -> work.accept(file));
                })
                .min()
                .orElseThrow();
    }

    /** Any change beyond the buses does, so that the next export reads its bus. */
    private void outdateKeptStates() {
        scene.add(CycleDto.class, Values.NONE);
    }

    /** Each message has its own node and eight signals, and everything has a comment. */
    private static String network(int messages) {
        StringBuilder nodes = new StringBuilder("BU_:");
        StringBuilder frames = new StringBuilder();
        StringBuilder comments = new StringBuilder();
        for (int id = 1; id <= messages; id++) {
            nodes.append(" N" + id);
            frames.append("BO_ %d M%d: 8 N%d\n".formatted(id, id, id));
            comments.append("CM_ BU_ N%d \"Node\";\nCM_ BO_ %d \"Message\";\n".formatted(id, id));
            for (int signal = 0; signal < 8; signal++) {
                frames.append(" SG_ S%d : %d|8@1+ (1,0) [0|0] \"\" N%d\n".formatted(signal, 8 * signal, id));
                comments.append("CM_ SG_ %d S%d \"Signal\";\n".formatted(id, signal));
            }
        }
        return nodes + "\n" + frames + comments;
    }
}
