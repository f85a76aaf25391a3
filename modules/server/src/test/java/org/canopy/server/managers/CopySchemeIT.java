package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.dto.transfer.CopyPlan;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.locks.LockManager;
import org.canopy.managers.network.IdentifierSlotManager;
import org.canopy.managers.network.MessageManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.canopy.managers.transfer.CopyManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Copies between buses on which a node has different numbers, and so different ids. */
class CopySchemeIT extends HistoryTest {

    @Inject
    CopyManager copies;

    @Inject
    IdentifierSlotManager slots;

    @Inject
    MessageManager messages;

    @Inject
    FindingManager findings;

    @Inject
    SheetImportManager sheets;

    @Inject
    LockManager locks;

    private BusDto target;
    private NodeDto pump;

    @BeforeEach
    void numberPumpFiveHereAndThreeThere() {
        target = otherBus();
        List.of(bus, target).forEach(each -> slots.addCanOpenPreset(admin, each.id()));
        pump = update(named(NodeDto.class, "Pump"), Values.of("number", 5));
        scene.add(
                NodeDto.class,
                Values.of("busId", target.id()).with("name", "Pump").with("number", 3));
        for (int index = 0; index < 3; index++) {
            scene.add(
                    SignalDto.class,
                    Values.of("messageId", named(MessageDto.class, "Pump_TPDO1").id())
                            .with("name", "S" + index)
                            .with("startBit", 8 * index)
                            .with("length", 8));
        }
        update(sensor, Values.of("writtenSignalIds", List.of(signalId("S1"))));
    }

    @Test
    void anOverwrittenNodeTakesItsMessagesAlongAndTheyAreFilled() {
        CopyPlan plan = previewAndCopy(ofModule(overwrite(pump)));

        assertThat(item(plan, "Pump_TPDO1"))
                .extracting(CopyItem::standing, CopyItem::resolution)
                .containsExactly(CopyItem.Standing.DIFFERENT, Resolution.OVERWRITE);
        assertFilledAt(0x185);
    }

    @Test
    void soDoesAnOverwrittenSlotWithAnotherBase() {
        update(allOn(target, NodeDto.class).get(0), Values.of("number", 5));
        IdentifierSlotDto slot = update(named(IdentifierSlotDto.class, "TPDO1"), Values.of("base", 0x140));

        previewAndCopy(Values.of("targetBusId", target.id()).with("decisions", List.of(overwrite(slot))));

        assertFilledAt(0x145);
    }

    @Test
    void aMessageThatHasSignalsThereIsAConflictWithBothSidesShown() {
        scene.add(
                SignalDto.class,
                Values.of("messageId", firstPdos().get(0).id())
                        .with("name", "S1")
                        .with("startBit", 40)
                        .with("length", 8));

        CopyPlan plan = copies.preview(admin, bus.id(), ofModule(overwrite(pump)));

        assertThat(plan.targetName()).isEqualTo(target.name());
        assertThat(item(plan, "Pump_TPDO1").resolution()).isEqualTo(Resolution.SKIP);
        assertThat(item(plan, "Pump_TPDO1").differences())
                .extracting(
                        CopyItem.Contrast::part,
                        difference -> difference.field().toString(),
                        CopyItem.Contrast::source,
                        CopyItem.Contrast::target)
                .contains(tuple("S1", "Start bit (DBC)", "8", "40"), tuple("", "Signal", "S0", ""));
    }

    @Test
    void theMessagesOfASkippedNodeCanGoIntoItsOwnSlots() {
        CopyPlan doubling = copies.preview(admin, bus.id(), ofModule());
        assertThat(doubling.offersOwnSlots()).isTrue();
        assertThat(doubling.losses().toString()).contains("Message Pump_TPDO1 arrives beside another");

        previewAndCopy(ofModule().with("ownSlots", true));

        assertFilledAt(0x183);
    }

    @Test
    void twoSignalsOfOneNameAreToldApartByTheirMessages() {
        previewAndCopy(ofModule().with("ownSlots", true));

        assertThat(copies.preview(admin, bus.id(), ofModule()).items())
                .flatExtracting(CopyItem::differences)
                .extracting(CopyItem.Contrast::source, CopyItem.Contrast::target)
                .contains(tuple("Pump_TPDO1 (0x185) › S1", "Pump_TPDO1 (0x183) › S1"));
    }

    @Test
    void slotsThatACopyOrASheetLeavesEmptyAreSaidFoundAndMended() {
        NodeDto cab = update(named(NodeDto.class, "Cab"), Values.of("number", 9));

        assertThat(previewAndCopy(Values.of("table", "nodes")
                                .with("ids", List.of(cab.id()))
                                .with("targetBusId", target.id()))
                        .losses()
                        .toString())
                .contains("Node Cab gets no message in slot TPDO4 (0x489)");
        assertThat(sheets.commit(
                                admin.at(target.place()),
                                new Upload("rows.csv", "Name,Base\nLate,0x600".getBytes(UTF_8)),
                                SheetOptions.of("identifier-slots"),
                                null,
                                percent -> {})
                        .problems(Weight.WARNING))
                .hasSize(2);
        assertThat(emptySlots()).hasSize(6);

        scene.add(
                AcceptedFindingDto.class,
                Values.of("busId", target.id())
                        .with("rule", "slot-without-message")
                        .with("place", "Cab Late"));

        assertThat(messages.fillSlots(admin, target.id()))
                .extracting(MessageDto::name)
                .containsExactlyInAnyOrder("Pump_Late", "Cab_TPDO1", "Cab_TPDO2", "Cab_TPDO3", "Cab_TPDO4");
        assertThat(emptySlots()).extracting(FindingDto::accepted).containsExactly(true);
    }

    @Test
    void aLongerTypeAndItsMessageAreOverwrittenTogether() {
        SignalTypeDto type = scene.add(SignalTypeDto.class, Values.of("length", 8));
        update(signal("S0"), Values.of("signalTypeId", type.id()));
        previewAndCopy(ofModule(overwrite(pump)));
        update(signal("S1"), Values.of("startBit", 32));
        update(type, Values.of("length", 16));

        assertThat(copies.preview(admin, bus.id(), ofModule(overwrite(type)))
                        .obstacles()
                        .toString())
                .contains("S0 and S1 overlap");

        previewAndCopy(ofModule(overwrite(type), overwrite(named(MessageDto.class, "Pump_TPDO1"))));

        assertThat(allOn(target, SignalDto.class))
                .extracting(SignalDto::name, SignalDto::startBit, SignalDto::length)
                .contains(tuple("S0", 0, 16), tuple("S1", 32, 8));
    }

    @Test
    void thePreviewNamesALockOfSomeoneElse() {
        locks.checkOut(scene.newUser(Role.ENGINEER, target.place()), target.id());

        assertThat(copies.preview(admin, bus.id(), ofModule()).obstacles().toString())
                .contains("has been checked out by");
    }

    private void assertFilledAt(int canId) {
        MessageDto message = firstPdos().get(0);
        List<SignalDto> signals = allOn(target, SignalDto.class).stream()
                .filter(signal -> signal.messageId() == message.id())
                .toList();

        assertThat(firstPdos()).extracting(MessageDto::canId).containsExactly(canId);
        assertThat(signals).extracting(SignalDto::name).containsExactly("S0", "S1", "S2");
        assertThat(allOn(target, FunctionCodeDto.class).get(0).writtenSignalIds())
                .containsExactly(signals.get(1).id());
    }

    private List<MessageDto> firstPdos() {
        return allOn(target, MessageDto.class).stream()
                .filter(message -> message.name().equals("Pump_TPDO1"))
                .toList();
    }

    private List<FindingDto> emptySlots() {
        return findings.page(admin, target.id(), Query.of(Filter.equal("rule", "slot-without-message")))
                .items();
    }

    private CopyPlan previewAndCopy(Values request) {
        CopyPlan plan = copies.preview(admin, bus.id(), request);
        assertThat(copies.copy(admin, bus.id(), request, PreviewToken.of(plan.plan())))
                .isEqualTo(plan);
        return plan;
    }

    private Values ofModule(Decision... decisions) {
        return Values.of("table", "software-modules")
                .with("ids", List.of(module.id()))
                .with("targetBusId", target.id())
                .with("decisions", List.of(decisions));
    }

    private static CopyItem item(CopyPlan plan, String label) {
        return plan.items().stream()
                .filter(item -> item.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static Decision overwrite(Dto record) {
        return new Decision(RecordType.of(record.getClass()).name(), record.id(), Resolution.OVERWRITE, null);
    }
}
