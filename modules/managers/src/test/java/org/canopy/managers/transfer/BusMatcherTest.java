package org.canopy.managers.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.dto.transfer.CopyRequest;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.Bench;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.rules.Seat;
import org.canopy.managers.rules.Tolerance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusMatcherTest {
    private final Bench source = new Bench();
    private final Bench target = new Bench();
    private final NodeDto pump = source.node("Pump", 5);
    private final MessageDto pdo = source.message("Pump_PDO", 0x185, pump);

    @BeforeEach
    void giveBothASlot() {
        Stream.of(source, target)
                .forEach(bench -> bench.store(
                        IdentifierSlotDto.class, Values.of("name", "PDO").with("base", 0x180)));
        source.signal(pdo, "Level", 0, Values.NONE);
    }

    @Test
    void aMessageMeetsTheOneThatAnOverwrittenNodeHasMovedToItsId() {
        MessageDto there = target.message("Pump_PDO", 0x183, target.node("Pump", 3));

        copy(false, new Decision("nodes", pump.id(), Resolution.OVERWRITE, null));

        assertThat(target.all(MessageDto.class))
                .extracting(Dto::id, MessageDto::canId)
                .containsExactly(tuple(there.id(), 0x185));
        assertThat(target.all(SignalDto.class)).extracting(SignalDto::messageId).containsExactly(there.id());
    }

    @Test
    void aFirstNumberMakesNoSecondMessage() {
        target.node("Pump", null);

        TransferNotes notes = copy(false, new Decision("nodes", pump.id(), Resolution.OVERWRITE, null));

        assertThat(notes.items())
                .extracting(CopyItem::standing)
                .containsExactly(CopyItem.Standing.DIFFERENT, CopyItem.Standing.NEW);
        assertThat(target.all(MessageDto.class)).hasSize(1);
        assertThat(target.all(SignalDto.class)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"false, 2", "true, 1"})
    void aSkippedNodeDoublesItsMessagesUnlessTheyGoIntoItsOwnSlots(boolean ownSlots, int messages) {
        target.message("Pump_PDO", 0x183, target.node("Pump", 3));

        copy(ownSlots);

        assertThat(target.all(MessageDto.class)).hasSize(messages);
        assertThat(target.all(SignalDto.class)).hasSize(1);
    }

    @Test
    void aNodeGoesWithoutANumberThatStaysTaken() {
        target.node("Winch", 5);

        assertThat(copy(false).losses().toString()).contains("Node Pump goes without its number");
        assertThat(target.violations(Tolerance.OWN_DEFECTS)).isEmpty();
    }

    @Test
    void aMessageThatSomeoneHasDescribedIsNotOverwrittenUnasked() {
        NodeDto there = target.node("Pump", 3);
        target.store(
                MessageDto.class,
                Values.of("name", "Pump_PDO")
                        .with("canId", 0x183)
                        .with("length", 8)
                        .with("senderIds", List.of(there.id()))
                        .with("description", Texts.of("en", "Ours")));

        assertThat(copy(true).items()).extracting(CopyItem::resolution).containsOnly(Resolution.SKIP);
    }

    @Test
    void twoMessagesCannotComeToOneId() {
        source.message("Valve_PDO", 0x183, source.node("Valve", 3));
        target.message("Pump_PDO", 0x183, target.node("Pump", 3));

        assertThat(copy(true).obstacles().toString()).contains("Pump_PDO and Valve_PDO would both be 0x183");
    }

    private TransferNotes copy(boolean ownSlots, Decision... decided) {
        Decisions decisions = Decisions.of(
                new CopyRequest("messages", List.of(pdo.id()), null, null, null, List.of(decided), ownSlots));
        CopySelection selection =
                new CopySelection(source.snapshot(), target.changes().tables(), LanguageChoice.ANY, decisions);
        selection.add(RecordType.of(MessageDto.class), Filter.everything());
        BusMatcher.Drafts drafts = new BusMatcher.Drafts() {
            @Override
            public <D extends Dto> D of(RecordType<D> type, D present, Values values) {
                return present == null ? target.changes().draft(type, values) : type.with(present, values);
            }
        };
        BusMatcher.Tools tools = new BusMatcher.Tools(
                target.changes(),
                target.rules(),
                new Captions(target.changes(), LanguageChoice.ANY),
                drafts,
                (type, values) -> List.of());
        return new BusMatcher(
                        tools,
                        selection.records(Definitions.NONE),
                        Seat.takenOn(source.snapshot(), source.bus.id()),
                        target.bus,
                        decisions)
                .match();
    }
}
