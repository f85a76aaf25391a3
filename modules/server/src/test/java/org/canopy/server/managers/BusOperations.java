package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.canopy.dto.access.Right.ADMINISTER_BUS;
import static org.canopy.dto.access.Right.EDIT_NETWORK;
import static org.canopy.dto.access.Right.READ_SITE;
import static org.canopy.server.managers.Operation.doing;
import static org.canopy.server.managers.Operation.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.dto.analysis.LogFile;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.exchange.Content;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.grid.GridEdits;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.analysis.FrameManager;
import org.canopy.managers.analysis.LogManager;
import org.canopy.managers.analysis.OverviewManager;
import org.canopy.managers.analysis.TimingManager;
import org.canopy.managers.functions.FunctionCodeManager;
import org.canopy.managers.hardware.DriftManager;
import org.canopy.managers.hardware.SoftwareModuleManager;
import org.canopy.managers.hardware.TrafficManager;
import org.canopy.managers.history.ChangeManager;
import org.canopy.managers.history.CompareManager;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.network.AttributeManager;
import org.canopy.managers.network.DefinitionManager;
import org.canopy.managers.network.IdentifierSlotManager;
import org.canopy.managers.network.MessageManager;
import org.canopy.managers.network.SignalManager;
import org.canopy.managers.sheets.GridManager;
import org.canopy.managers.undo.UndoManager;

/** History, analysis and modules, and the right that each takes. */
abstract class BusOperations extends TableOperations {

    List<Operation> onBus() {
        long busId = bus.id();
        long messageId = named(MessageDto.class, "Status").id();
        RecordType<MessageDto> messages = RecordType.of(MessageDto.class);
        LogFile log = new LogFile("", Content.of("(1.0) can0 100#00".getBytes(UTF_8)));
        Upload dbc = new Upload("", PUMP.getBytes(UTF_8));
        Traffic traffic = new Traffic(Traffic.By.BOTH, Traffic.Direction.ANY, Traffic.Codes.APPROVED);
        Comparand.Bus released = new Comparand.Bus(
                busId, Moment.ofRelease(scene.the(ReleaseDto.class).id()));
        DefinitionManager definitions = the(DefinitionManager.class);
        the(AttributeManager.class).define(admin, busId, messages, Values.of("name", "Weight"));
        definitions.changeValueTable(admin, busId, 0, null, Values.of("name", "Switch"));
        long edit = historyOf(update(named(SignalDto.class, "Level"), Values.of("unit", "l")))
                .get(0)
                .revision();
        return List.of(
                reading(
                        "ChangeManager.page",
                        READ_SITE,
                        user -> the(ChangeManager.class)
                                .page(user.at(bus.place()), ALL)
                                .items()),
                reading(
                        "ChangeManager.get",
                        READ_SITE,
                        user -> the(ChangeManager.class).get(user, edit)),
                reading(
                        "ChangeManager.changesOf",
                        READ_SITE,
                        user -> the(ChangeManager.class).changesOf(user, edit)),
                reading(
                        "SnapshotManager.of",
                        READ_SITE,
                        user -> the(SnapshotManager.class).of(user, busId, Moment.after(edit))),
                reading(
                        "SnapshotManager.of",
                        READ_SITE,
                        user -> the(SnapshotManager.class).of(user, busId, released.moment())),
                reading(
                        "SnapshotManager.titleOf",
                        READ_SITE,
                        user -> the(SnapshotManager.class).titleOf(user, busId, released.moment())),
                reading(
                        "CompareManager.compare",
                        READ_SITE,
                        user -> the(CompareManager.class).compare(user, new Comparand.File(dbc, null), released, null)),
                reading(
                        "CompareManager.notes",
                        READ_SITE,
                        user -> the(CompareManager.class).notes(user, released, new Comparand.File(dbc, null), null)),
                doing(
                        "UndoManager.preview",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(UndoManager.class).preview(user, new Undo.Revert(edit))),
                doing(
                        "UndoManager.commit",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> the(UndoManager.class)
                                .commit(
                                        user,
                                        new Undo.ToRelease(
                                                busId, released.moment().releaseId()),
                                        null)),
                reading(
                        "FindingManager.page",
                        READ_SITE,
                        user -> the(FindingManager.class).page(user, busId, ALL)),
                reading(
                        "FindingManager.count",
                        READ_SITE,
                        user -> the(FindingManager.class).count(user, busId)),
                reading(
                        "TimingManager.of",
                        READ_SITE,
                        user -> the(TimingManager.class).of(user, busId, Values.NONE)),
                reading(
                        "FrameManager.partsOf",
                        READ_SITE,
                        user -> the(FrameManager.class).partsOf(user, messageId)),
                reading(
                        "FrameManager.decode",
                        READ_SITE,
                        user -> the(FrameManager.class).decode(user, busId, Values.of("canId", 256))),
                reading(
                        "FrameManager.encode",
                        READ_SITE,
                        user -> the(FrameManager.class).encode(user, busId, Values.of("canId", 256))),
                reading(
                        "LogManager.read",
                        READ_SITE,
                        user -> the(LogManager.class).read(user, busId, log, Values.NONE, percent -> {})),
                reading(
                        "LogManager.export",
                        READ_SITE,
                        user -> the(LogManager.class).export(user, busId, log, Values.NONE)),
                reading(
                        "AttributeManager.read",
                        READ_SITE,
                        user -> the(AttributeManager.class).read(user, messages, messageId)),
                doing(
                        "AttributeManager.set",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(AttributeManager.class)
                                .set(
                                        user,
                                        messages,
                                        messageId,
                                        named(MessageDto.class, "Status").version(),
                                        Map.of())),
                doing(
                        "AttributeManager.define",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(AttributeManager.class).define(user, busId, messages, Values.of("name", "Delay"))),
                reading(
                        "FrameManager.startOf",
                        READ_SITE,
                        user -> the(FrameManager.class).startOf(user, messageId)),
                reading(
                        "OverviewManager.of",
                        READ_SITE,
                        user -> the(OverviewManager.class).of(user, busId)),
                reading(
                        "OverviewManager.tablesInUse",
                        READ_SITE,
                        user -> the(OverviewManager.class)
                                .tablesInUse(user.at(managers.of(BusDto.class)
                                        .get(user, busId)
                                        .place()))),
                reading(
                        "GridManager.read",
                        READ_SITE,
                        user -> the(GridManager.class)
                                .read(
                                        user.at(bus.place()),
                                        messages,
                                        List.of(messages.labelField()),
                                        Values.NONE,
                                        ALL,
                                        Set.of(messageId))
                                .lines()),
                doing(
                        "GridManager.save",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(GridManager.class)
                                .save(user.at(bus.place()), messages, List.of(), Values.NONE, GridEdits.NONE)),
                doing(
                        "SignalManager.place",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(SignalManager.class).place(user, Map.of(), messageId, true)),
                reading("DefinitionManager.attributes", READ_SITE, user -> definitions.attributes(user, busId)),
                reading(
                        "DefinitionManager.attributeHistory",
                        READ_SITE,
                        user -> definitions.attributeHistory(user, busId, "Weight")),
                reading(
                        "DefinitionManager.valueTableHistory",
                        READ_SITE,
                        user -> definitions.valueTableHistory(user, busId, "Switch")),
                doing(
                        "DefinitionManager.changeAttribute",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> definitions.changeAttribute(user, busId, Integer.MAX_VALUE, "Weight", null)),
                doing(
                        "DefinitionManager.changeValueTable",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> definitions.changeValueTable(user, busId, Integer.MAX_VALUE, "Switch", null)),
                reading(
                        "DriftManager.page",
                        READ_SITE,
                        user -> the(DriftManager.class).page(user, module.id(), ALL)),
                reading(
                        "TrafficManager.signalsOf",
                        READ_SITE,
                        user -> the(TrafficManager.class).signalsOf(user, module.id(), traffic)),
                reading(
                        "TrafficManager.messagesOf",
                        READ_SITE,
                        user -> the(TrafficManager.class).messagesOf(user, module.id(), traffic)),
                doing(
                        "FunctionCodeManager.reserve",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(FunctionCodeManager.class).reserve(user, Values.of("busId", busId))),
                doing(
                        "MessageManager.fillSlots",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(MessageManager.class).fillSlots(user, busId)),
                doing(
                        "IdentifierSlotManager.addCanOpenPreset",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> the(IdentifierSlotManager.class).addCanOpenPreset(user, busId)),
                doing(
                        "SoftwareModuleManager.assemble",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(SoftwareModuleManager.class)
                                .assemble(
                                        user,
                                        Values.of("busId", busId)
                                                .with("partNumber", "New")
                                                .with("hardwareModuleId", hardware.id()),
                                        null,
                                        List.of())));
    }
}
