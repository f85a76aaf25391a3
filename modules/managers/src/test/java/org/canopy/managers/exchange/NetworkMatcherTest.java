package org.canopy.managers.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.function.UnaryOperator;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.Bench;
import org.junit.jupiter.api.Test;

class NetworkMatcherTest {
    private static final LanguageChoice ENGLISH = new LanguageChoice("en", "en");

    private final Bench bench = new Bench();
    private final MessageDto status = bench.message("Status", 1, bench.node("Pump", 4));
    private final SignalDto level = bench.signal(
            status, "Level", 0, Values.of("description", Texts.of("en", "Tank").with("de", "Behälter")));

    @Test
    void aBusOwnNetworkChangesNothing() {
        take(UnaryOperator.identity());

        assertThat(bench.listed()).isEmpty();
    }

    @Test
    void aChangedSignalKeepsItsRecordAndWhatNoFileHas() {
        take(signal -> signal.withUnit("l").withDescription("Main tank"));

        assertThat(bench.all(SignalDto.class))
                .extracting(Dto::id, SignalDto::unit, SignalDto::description)
                .containsExactly(tuple(level.id(), "l", level.description().with("en", "Main tank")));
        assertThat(bench.all(NodeDto.class)).extracting(NodeDto::number).containsExactly(4);
    }

    @Test
    void anotherNameInAPlainImportIsAnotherSignal() {
        take(signal -> signal.withName("Fill"));

        assertThat(bench.listed())
                .extracting(RecordChange::action, RecordChange::name)
                .containsExactlyInAnyOrder(
                        tuple(Action.DELETED, "Status › Level"), tuple(Action.CREATED, "Status › Fill"));
    }

    private void take(UnaryOperator<Signal> edit) {
        Snapshot bus = NetworkMatcher.read(bench.snapshot(), bench.bus.id());
        StoredNetwork stored = bus.storedNetwork(ENGLISH);
        Message message = stored.network().messages().get(0);
        Network file = stored.network()
                .withMessages(List.of(
                        message.withSignals(message.signals().stream().map(edit).toList())));
        new NetworkMatcher(bench.changes(), bus, bus, ENGLISH).makeEqualTo(stored.matchedByKey(file));
    }
}
