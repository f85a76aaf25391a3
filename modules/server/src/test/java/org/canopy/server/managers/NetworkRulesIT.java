package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.exchange.FileFinding;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

class NetworkRulesIT extends NetworkTest {
    private static final String OVERLAPPING = PUMP.replace("Level : 16|8", "Level : 8|8");

    @Inject
    Race race;

    @Test
    void ofTwoConcurrentEditsThatWouldOverlapOnlyTheFirstStays() throws Exception {
        importFile(PUMP);
        SignalDto pressure = named(SignalDto.class, "Pressure");
        SignalDto level = named(SignalDto.class, "Level");

        CompletableFuture<Void> second = race.between(
                () -> update(pressure, Values.of("startBit", 32)), () -> update(level, Values.of("startBit", 40)));

        assertThatThrownBy(second::join)
                .cause()
                .isInstanceOf(InvalidException.class)
                .hasMessageContaining("Pressure");
        assertThat(reread(pressure).startBit()).isEqualTo(32);
        assertThat(reread(level)).isEqualTo(level);
    }

    @Test
    void aSignalThatIsAddedWhileItsMessageShrinksIsHeldAgainstTheNewLength() throws Exception {
        importFile(PUMP);
        MessageDto status = named(MessageDto.class, "Status");
        Values inLastByte = Values.of("messageId", status.id())
                .with("name", "Late")
                .with("startBit", 56)
                .with("length", 8);

        CompletableFuture<Void> second = race.between(
                () -> update(status, Values.of("length", 4)),
                () -> managers.of(SignalDto.class).create(admin, inLastByte));

        assertThatThrownBy(second::join).cause().isInstanceOf(InvalidException.class);
        assertThat(export()).contains("Status: 4").doesNotContain("Late");
    }

    @Test
    void anEditThatLeavesAnOldErrorAloneIsAllowed() {
        assertThat(importFile(OVERLAPPING).findings())
                .extracting(FileFinding::rule)
                .contains("signal-overlap");

        update(named(SignalDto.class, "Level"), Values.of("name", "Fill").with("unit", "l"));
        update(named(MessageDto.class, "Status"), Values.of("length", 4));

        assertThat(export()).contains("Status: 4", "Fill : 8|8@1+ (1,0) [0|100] \"l\"");
    }

    @Test
    void anOldErrorExcusesNoNewOne() {
        importFile(OVERLAPPING);

        assertThatThrownBy(() -> update(named(SignalDto.class, "Level"), Values.of("length", 64)))
                .isInstanceOf(InvalidException.class);
        assertThatThrownBy(() -> update(named(MessageDto.class, "Status"), Values.of("length", 1)))
                .isInstanceOf(InvalidException.class);
    }

    @Test
    void aRenamedMultiplexorKeepsItsSignalsInTheExport() {
        importFile(PUMP);
        String before = export();

        update(named(SignalDto.class, "Service"), Values.of("name", "Mode"));
        update(named(SignalDto.class, "Page"), Values.of("name", "Sheet"));

        assertThat(export())
                .contains("SG_MUL_VAL_ 512 Sheet Mode 1-1;", "SG_MUL_VAL_ 512 Hours Sheet 2-4;")
                .isEqualTo(before.replace("Service", "Mode").replace("Page", "Sheet"));
    }

    @Test
    void aRenamedNodeHasItsNewNameEverywhereInTheExport() {
        importFile(PUMP);
        String before = export();
        long revisions = database.revisions();

        NodeDto renamed = update(named(NodeDto.class, "Cab"), Values.of("name", "Dashboard"));

        assertThat(export())
                .contains("BU_SG_REL_ Dashboard", "DUMMY_NODE_VECTOR3 Dashboard")
                .isEqualTo(before.replace("Cab", "Dashboard"));
        assertThat(reread(renamed)).isEqualTo(renamed);
        assertThat(database.revisions()).isEqualTo(revisions + 1);
    }

    @Test
    void aDeletedBusPutsItsWholeNetworkIntoHistoryInOneRevision() {
        importFile(PUMP);
        List<Dto> children = new ArrayList<>(all(NodeDto.class));
        children.addAll(all(MessageDto.class));
        children.addAll(all(SignalDto.class));

        assertThat(children).hasSize(9);
        assertDeletedTogether(reread(bus), children);
    }

    @Test
    void aDeletedMessagePutsItsSignalsIntoHistoryInOneRevision() {
        importFile(PUMP);

        assertDeletedTogether(
                named(MessageDto.class, "Diagnosis"),
                Stream.of("Service", "Page", "Hours")
                        .map(name -> named(SignalDto.class, name))
                        .toList());
        assertThat(all(SignalDto.class)).extracting(SignalDto::name).containsExactly("Pressure", "Level");
    }

    private void assertDeletedTogether(Dto parent, List<? extends Dto> children) {
        long revisions = database.revisions();

        delete(parent);

        assertThat(database.revisions()).isEqualTo(revisions + 1);
        long revision = historyOf(parent).get(0).revision();
        for (Dto child : children) {
            HistoryEntry last = historyOf(child).get(0);
            assertThat(tuple(last.action(), last.revision()))
                    .as("%s", child)
                    .isEqualTo(tuple(Action.DELETED, revision));
            assertThat(last.changes())
                    .isNotEmpty()
                    .allSatisfy(change -> assertThat(change.before())
                            .isEqualTo(RecordType.of(child.getClass())
                                    .field(change.field())
                                    .valueIn(child)));
        }
    }
}
