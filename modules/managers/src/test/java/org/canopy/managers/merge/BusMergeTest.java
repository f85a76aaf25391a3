package org.canopy.managers.merge;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.diff.Conflict;
import org.canopy.can.diff.Side;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueTable;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.Bench;
import org.canopy.managers.changes.RecordKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BusMergeTest {

    private final Bench bench = new Bench();
    private final NodeDto pump = bench.node("Pump", null);
    private final NodeDto cab = bench.node("Cab", null);
    private final MessageDto status = bench.message("Status", 1, pump);
    private final MessageDto spare = bench.message("Spare", 2, pump);
    private final SignalDto level = bench.signal(status, "Level", 0, Values.of("description", Texts.of("en", "Tank")));
    private final SignalDto flow = bench.signal(status, "Flow", 8, Values.NONE);
    private final SignalDto page = bench.signal(spare, "Page", 0, Values.of("multiplexor", true));
    private final SignalTypeDto octet =
            bench.store(SignalTypeDto.class, Values.of("name", "Octet").with("length", 8));

    private final State bus = new State();
    private final State draft = new State();
    private long nextId = 100;

    /** One side, as it is changed. */
    private final class State {

        final Map<Long, Dto> records = bench.snapshot().records().collect(toMap(Dto::id, Function.identity()));

        void set(Dto record, String field, Object value) {
            records.put(
                    record.id(),
                    with(RecordType.of(record.getClass()), records.get(record.id()), Values.of(field, value)));
        }

        <D extends Dto> D add(D like, Values values) {
            D added = with(RecordType.of(like.getClass()), like, values.with("id", nextId++));
            records.put(added.id(), added);
            return added;
        }

        void remove(Dto... gone) {
            Stream.of(gone).forEach(record -> records.remove(record.id()));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void changesToDifferentFieldsAllSurvive(long seed) {
        Random random = new Random(seed);
        State both = new State();
        for (Dto record : List.of(pump, cab, status, spare, level, flow, page)) {
            Values changes = Values.of("description", Texts.of("de", "Text " + random.nextInt()));
            if (record instanceof SignalDto) {
                changes = changes.with("unit", "u" + random.nextInt(9))
                        .with("factor", BigDecimal.valueOf(2 + random.nextInt(7)))
                        .with("signed", true)
                        .with("length", 1 + random.nextInt(7))
                        .with("receiverIds", List.of(cab.id()));
            } else {
                changes = changes.with("name", "N" + record.id())
                        .with(record instanceof NodeDto ? "number" : "canId", 10 + (int) record.id());
            }
            changes.byField().forEach((field, value) -> {
                if (random.nextInt(3) > 0) {
                    (random.nextBoolean() ? bus : draft).set(record, field, value);
                    both.set(record, field, value);
                }
            });
        }

        assertThat(merge(Map.of()).conflicts()).isEmpty();
        assertThat(merge(Map.of()).content().records())
                .containsExactlyInAnyOrderElementsOf(both.records.values().stream()
                        .filter(BusContent::includes)
                        .toList());
    }

    @Test
    void languagesListsAndDefinitionsAreMergedEntryByEntry() {
        ValueTable ours = new ValueTable("Ours", List.of());
        ValueTable theirs = new ValueTable("Theirs", List.of());
        bus.set(level, "description", Texts.of("en", "Water tank"));
        draft.set(level, "description", Texts.of("en", "Tank").with("de", "Behälter"));
        bus.set(level, "receiverIds", List.of(pump.id()));
        draft.set(level, "receiverIds", List.of(cab.id()));
        bus.set(bench.bus, "definitions", Definitions.NONE.withValueTables(List.of(ours)));
        draft.set(
                bench.bus,
                "definitions",
                Definitions.NONE.withValueTables(List.of(theirs)).withVersion("2"));

        assertThat(merge(Map.of()).conflicts()).isEmpty();
        assertThat(merged(null, level).description())
                .isEqualTo(Texts.of("en", "Water tank").with("de", "Behälter"));
        assertThat(merged(null, level).receiverIds()).containsExactlyInAnyOrder(pump.id(), cab.id());
        assertThat(merged(null, bench.bus).definitions().valueTables()).containsExactlyInAnyOrder(ours, theirs);
        assertThat(merged(null, bench.bus).definitions().version()).isEqualTo("2");
    }

    @Test
    void twoValuesForOneFieldAreAConflictWhoseChoiceLastsOnlyForThoseValues() {
        bus.set(level, "unit", "l");
        draft.set(level, "unit", "gal");
        draft.set(level, "signed", true);
        Conflict conflict = onlyConflict();

        assertThat(Stream.of(conflict.ours(), conflict.theirs()).map(Phrase::toString))
                .containsExactly("l", "gal");
        assertThat(merged(Side.OURS, level))
                .extracting(SignalDto::unit, SignalDto::signed)
                .containsExactly("l", true);
        assertThat(merged(Side.THEIRS, level).unit()).isEqualTo("gal");
        bus.set(level, "unit", "ml");
        assertThatThrownBy(merge(Map.of(conflict.id(), Side.THEIRS))::requireDecided)
                .isInstanceOf(MergeConflictException.class);
    }

    @Test
    void aMessageStaysOrGoesWithAllItsSignals() {
        draft.remove(status, level, flow);
        bus.set(level, "unit", "l");
        bus.add(flow, Values.of("name", "New").with("startBit", 16));

        assertThat(onlyConflict().ours().toString()).contains("Level", "New");
        assertThat(signalsAfter(Side.OURS)).containsExactly("Level", "Flow", "Page", "New");
        assertThat(signalsAfter(Side.THEIRS)).containsExactly("Page");
    }

    @Test
    void aSignalThatWasMovedIntoADeletedMessageStaysWhereItWas() {
        draft.remove(spare, page);
        bus.set(flow, "messageId", spare.id());

        assertThat(merged(Side.THEIRS, flow).messageId()).isEqualTo(status.id());
        assertThat(merged(Side.OURS, flow).messageId()).isEqualTo(spare.id());
    }

    @Test
    void changesThatOverlapOnlyTogetherAreAConflictAboutTheirBitsAlone() {
        bus.set(level, "startBit", 32);
        draft.set(flow, "startBit", 36);
        draft.set(flow, "unit", "l/s");

        assertThat(onlyConflict().topic().toString()).contains("Level", "Flow");
        assertThat(merged(Side.OURS, flow))
                .extracting(SignalDto::startBit, SignalDto::unit)
                .containsExactly(8, "l/s");
        assertThat(merged(Side.THEIRS, level).startBit()).isZero();
        assertThat(merged(Side.THEIRS, flow).startBit()).isEqualTo(36);
    }

    @Test
    void anOverlapThatOneSideHasByItselfIsNoConflict() {
        draft.set(flow, "startBit", 4);
        bus.set(page, "unit", "x");

        assertThat(merge(Map.of()).conflicts()).isEmpty();
    }

    @Test
    void aNewSignalBeyondTheEndOfAShortenedMessageIsAConflict() {
        bus.set(status, "length", 2);
        draft.add(flow, Values.of("name", "New").with("startBit", 16));

        assertThat(signalsAfter(Side.OURS)).doesNotContain("New");
        assertThat(merged(Side.THEIRS, status).length()).isEqualTo(8);
    }

    @Test
    void twoNewMessagesWithOneIdOrTwoCodesWithOneNumberAreConflicts() {
        FunctionCodeDto code = RecordType.of(FunctionCodeDto.class)
                .build(RecordType.of(FunctionCodeDto.class)
                        .initialValues()
                        .with("id", 0L)
                        .with("busId", bench.bus.id()));
        for (State side : List.of(bus, draft)) {
            String name = side == bus ? "Ours" : "Theirs";
            side.add(
                    flow,
                    Values.of("name", name)
                            .with(
                                    "messageId",
                                    side.add(spare, Values.of("name", name).with("canId", 9))
                                            .id()));
            side.add(code, Values.of("number", 5).with("input", side == bus));
        }

        assertThat(merge(Map.of()).conflicts()).hasSize(2);
        assertThat(signalsAfter(Side.OURS)).contains("Ours").doesNotContain("Theirs");
        assertThat(signalsAfter(Side.THEIRS)).contains("Theirs").doesNotContain("Ours");
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void whatOneChoiceBringsAboutIsNotAskedAgain(Side side) {
        for (State each : List.of(bus, draft)) {
            NodeDto winch = each.add(cab, Values.of("name", "Winch").with("number", each == bus ? 1 : 2));
            each.set(each == bus ? level : flow, "receiverIds", List.of(winch.id()));
        }

        assertThat(merge(Map.of(onlyConflict().id(), side)).conflicts()).hasSize(1);
        assertThat(merged(side, level).receiverIds()).hasSize(side == Side.OURS ? 1 : 0);
        assertThat(merged(side, flow).receiverIds()).hasSize(side == Side.OURS ? 0 : 1);
    }

    @Test
    void aStartValueThatNoLongerFitsIsAConflict() {
        bus.set(level, "length", 4);
        draft.set(
                level,
                "attributes",
                List.of(new Attribute("GenSigStartValue", AttributeValue.of(new BigDecimal(200)), null)));

        assertThat(merged(Side.OURS, level).attributes()).isEmpty();
        assertThat(merged(Side.THEIRS, level).length()).isEqualTo(8);
    }

    @Test
    void whatTheDraftHasAddedComesAfterWhatTheBusHas() {
        NodeDto mine = draft.add(cab, Values.of("name", "Mine").with("position", 50L));
        bus.add(cab, Values.of("name", "Theirs").with("position", 50L));

        assertThat(merged(null, mine).position()).isEqualTo(51);
    }

    @Test
    void whatBothHaveAddedAlikeIsThereOnce() {
        for (State side : List.of(bus, draft)) {
            side.add(
                    flow,
                    Values.of("name", "Same")
                            .with(
                                    "messageId",
                                    side.add(spare, Values.of("name", "Same").with("canId", 9))
                                            .id()));
        }

        assertThat(merge(Map.of()).conflicts()).isEmpty();
        assertThat(signalsAfter(null)).containsOnlyOnce("Same");
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void aNodeThatOneSideDeletedAndTheOtherUsesIsOneConflict(Side deleter) {
        (deleter == Side.OURS ? bus : draft).remove(cab);
        Stream.of(level, flow)
                .forEach(signal -> (deleter == Side.OURS ? draft : bus).set(signal, "receiverIds", List.of(cab.id())));

        assertThat(onlyConflict().topic().toString()).contains("Cab");
        assertThat(merged(deleter, flow).receiverIds()).isEmpty();
        assertThat(merged(Sides.opposite(deleter), cab)).isEqualTo(cab);
    }

    @Test
    void newSignalsFollowATypeOrAMultiplexorThatTheOtherSideHasChanged() {
        bus.set(octet, "length", 4);
        bus.set(page, "name", "Sheet");
        List<ValueRange> one = List.of(new ValueRange(BigInteger.ONE, BigInteger.ONE));
        SignalDto added = draft.add(
                flow,
                Values.of("messageId", spare.id())
                        .with("signalTypeId", octet.id())
                        .with("selectors", List.of(new Selector("Page", one))));

        assertThat(merge(Map.of()).conflicts()).isEmpty();
        assertThat(merged(null, added))
                .extracting(SignalDto::length, SignalDto::selectors)
                .containsExactly(4, List.of(new Selector("Sheet", one)));
    }

    private BusMerge merge(Map<String, Side> choices) {
        return BusMerge.of(
                new Judge(Bench.TABLES, LanguageChoice.ANY, change -> List.of()),
                bench.snapshot(),
                new Snapshot(bus.records.values().stream()),
                new Snapshot(draft.records.values().stream()),
                choices);
    }

    private Conflict onlyConflict() {
        List<Conflict> conflicts = merge(Map.of()).conflicts();
        assertThat(conflicts).hasSize(1);
        return conflicts.get(0);
    }

    /** With this side chosen in all conflicts, after which none may be left. */
    private BusContent decided(Side side) {
        return merge(merge(Map.of()).conflicts().stream().collect(toMap(Conflict::id, conflict -> side)))
                .requireDecided()
                .content();
    }

    @SuppressWarnings("unchecked") // A key names its table.
    private <D extends Dto> D merged(Side side, D record) {
        return (D) decided(side).get(RecordKey.of(record));
    }

    private List<String> signalsAfter(Side side) {
        return decided(side)
                .records()
                .filter(SignalDto.class::isInstance)
                .map(signal -> ((SignalDto) signal).name())
                .toList();
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The caller names the record's own class.
    private static <D extends Dto, T extends Dto> T with(RecordType<D> type, Dto record, Values values) {
        return (T) type.with(type.javaType().cast(record), values);
    }
}
