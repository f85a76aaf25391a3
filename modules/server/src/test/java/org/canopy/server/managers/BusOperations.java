package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.dto.access.Right.ADMINISTER_BUS;
import static org.canopy.dto.access.Right.ADMINISTER_SYSTEM;
import static org.canopy.dto.access.Right.CHANGE_SITE;
import static org.canopy.dto.access.Right.CREATE_BUS;
import static org.canopy.dto.access.Right.EDIT_NETWORK;
import static org.canopy.dto.access.Right.READ_SITE;
import static org.canopy.dto.access.Right.SIGNED_IN;
import static org.canopy.server.managers.Operation.doing;
import static org.canopy.server.managers.Operation.reading;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.LogFile;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.MigrationOptions;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.history.Comparand;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Undo;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.SettingsRequest;
import org.canopy.managers.access.RightsManager;
import org.canopy.managers.access.SecurityLogManager;
import org.canopy.managers.access.TokenManager;
import org.canopy.managers.access.UserManager;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.analysis.FrameManager;
import org.canopy.managers.analysis.LogManager;
import org.canopy.managers.analysis.TimingManager;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.managers.functions.FunctionCodeManager;
import org.canopy.managers.hardware.DriftManager;
import org.canopy.managers.hardware.SoftwareModuleManager;
import org.canopy.managers.hardware.TrafficManager;
import org.canopy.managers.history.ChangeManager;
import org.canopy.managers.history.CompareManager;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.locks.LeaseManager;
import org.canopy.managers.locks.LockManager;
import org.canopy.managers.locks.OneEditorManager;
import org.canopy.managers.migration.MigrationManager;
import org.canopy.managers.network.AttributeManager;
import org.canopy.managers.network.IdentifierSlotManager;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.canopy.managers.transfer.CopyManager;
import org.canopy.managers.transfer.SettingsExportManager;
import org.canopy.managers.transfer.SettingsImportManager;
import org.canopy.managers.undo.UndoManager;

/** What can be done beyond the tables, and the right that it takes. */
abstract class BusOperations extends TableOperations {

    List<Operation> beyondTables() {
        long busId = bus.id();
        long stranger = scene.add(UserDto.class, Values.NONE).id();
        long source = otherBus().id();
        Values intoBus = Values.of("targetBusId", busId);
        long messageId = named(MessageDto.class, "Status").id();
        RecordType<MessageDto> messages = RecordType.of(MessageDto.class);
        LogFile log = new LogFile("", 0, () -> new ByteArrayInputStream("(1.0) can0 100#00".getBytes(UTF_8)));
        Values asNewBus = Values.of("name", "Copy");
        Upload dbc = new Upload("", PUMP.getBytes(UTF_8));
        SettingsRequest settings =
                new SettingsRequest(busId, List.of(module.id()), SettingsRequest.Format.CSV, List.of());
        List<Upload> settingsFiles = List.of(new Upload(
                "", the(SettingsExportManager.class).export(admin, settings).content()));
        Traffic traffic = new Traffic(Traffic.By.BOTH, Traffic.Direction.ANY, Traffic.Codes.APPROVED);
        Values password = Values.of("currentPassword", UserTableIT.PASSWORD)
                .with("password", "another long one")
                .with("repeatedPassword", "another long one");
        LockManager locks = the(LockManager.class);
        LeaseManager leases = the(LeaseManager.class);
        WorkContext colleague = scene.newAdmin();
        Comparand.Bus released = new Comparand.Bus(
                busId, Moment.ofRelease(scene.the(ReleaseDto.class).id()));
        long edit = historyOf(update(named(SignalDto.class, "Level"), Values.of("unit", "l")))
                .get(0)
                .revision();

        SheetImportManager sheets = the(SheetImportManager.class);
        Upload rows = new Upload("", "Name\nNew".getBytes(UTF_8));
        SheetOptions nodes = SheetOptions.of("nodes");
        List<Upload> old = List.of(
                new Upload("a.yml", "tables: [{into: nodes, from: N, fields: {name: Name}}]".getBytes(UTF_8)),
                new Upload("N.csv", rows.content()));
        return List.of(
                reading(
                        "SheetImportManager.targets",
                        EDIT_NETWORK,
                        user -> sheets.targets(user.at(bus.place())).containsKey(RecordType.of(NodeDto.class))),
                doing(
                        "SheetImportManager.requireImportable",
                        SIGNED_IN,
                        EDIT_NETWORK,
                        user -> sheets.requireImportable(user.at(bus.place()), "nodes")),
                doing(
                        "SheetImportManager.suggest",
                        SIGNED_IN,
                        EDIT_NETWORK,
                        user -> sheets.suggest(user.at(bus.place()), rows, nodes)),
                doing(
                        "SheetImportManager.preview",
                        SIGNED_IN,
                        EDIT_NETWORK,
                        user -> sheets.preview(user.at(bus.place()), rows, nodes, percent -> {})),
                doing(
                        "SheetImportManager.commit",
                        SIGNED_IN,
                        EDIT_NETWORK,
                        user -> sheets.commit(user.at(bus.place()), rows, nodes, null, percent -> {})),
                reading(
                        "SheetExportManager.ofWorkbook",
                        READ_SITE,
                        user -> the(SheetExportManager.class).ofWorkbook(user.at(bus.place()))),
                reading(
                        "SheetExportManager.ofLines",
                        SIGNED_IN,
                        user -> the(SheetExportManager.class)
                                .ofLines(user, "List", List.of("A"), Stream.empty(), FileFormat.CSV)),
                doing(
                        "MigrationManager.requireAllowed",
                        READ_SITE,
                        CHANGE_SITE,
                        user -> the(MigrationManager.class).requireAllowed(user, bus.siteId())),
                doing(
                        "MigrationManager.run",
                        READ_SITE,
                        CHANGE_SITE,
                        user -> the(MigrationManager.class)
                                .run(user, old, new MigrationOptions(bus.siteId(), false, Set.of()), percent -> {})),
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
                reading(
                        "ExportManager.export",
                        READ_SITE,
                        user -> the(ExportManager.class).export(user, busId, ExportOptions.DEFAULT)),
                reading(
                        "ExportManager.preview",
                        READ_SITE,
                        user -> the(ExportManager.class).preview(user, busId, ExportOptions.DEFAULT)),
                doing(
                        "ImportManager.requireImportable",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> imports.requireImportable(user, busId)),
                doing(
                        "ImportManager.preview",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> imports.preview(user, source, dbc, ImportOptions.DEFAULT, stage -> {})),
                doing(
                        "ImportManager.commit",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> imports.commit(user, source, dbc, ImportOptions.DEFAULT, null, stage -> {})),
                doing(
                        "SettingsExportManager.export",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> the(SettingsExportManager.class).export(user, settings)),
                doing(
                        "SettingsImportManager.preview",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(SettingsImportManager.class).preview(user, source, settingsFiles, null)),
                doing(
                        "SettingsImportManager.commit",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(SettingsImportManager.class).commit(user, source, settingsFiles, null, null)),
                doing(
                        "CopyManager.preview",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> the(CopyManager.class).preview(user, source, intoBus)),
                doing(
                        "CopyManager.copy",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> the(CopyManager.class).copy(user, source, intoBus, null)),
                doing(
                        "CopyManager.copy",
                        READ_SITE,
                        CREATE_BUS,
                        user -> the(CopyManager.class).copy(user, source, asNewBus, null)),
                doing(
                        "FunctionCodeManager.reserve",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(FunctionCodeManager.class).reserve(user, Values.of("busId", busId))),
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
                                        List.of())),
                doing(
                        "TokenManager.issue",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> the(TokenManager.class).issue(user, Values.of("name", "ci"))),
                doing(
                        "UserManager.changeOwnPassword",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> the(UserManager.class).changeOwnPassword(user, password)),
                doing(
                        "RightsManager.require",
                        SIGNED_IN,
                        CHANGE_SITE,
                        user -> the(RightsManager.class).require(user, CHANGE_SITE, bus.place())),
                doing(
                        "RightsManager.atSite",
                        READ_SITE,
                        ADMINISTER_SYSTEM,
                        user -> the(RightsManager.class).atSite(user, bus.siteId(), ALL)),
                reading(
                        "RightsManager.ofUser",
                        ADMINISTER_SYSTEM,
                        user -> the(RightsManager.class).ofUser(user, stranger, ALL)),
                doing(
                        "SecurityLogManager.page",
                        SIGNED_IN,
                        ADMINISTER_SYSTEM,
                        user -> the(SecurityLogManager.class).page(user, ALL.page(0, 1))),
                doing("LockManager.checkOut", READ_SITE, EDIT_NETWORK, user -> locks.checkOut(user, busId)),
                reading("LockManager.live", READ_SITE, user -> {
                    LockDto lock = locks.checkOut(colleague, busId);
                    return locks.live(user).contains(lock);
                }),
                doing(
                        "LockManager.lift",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> locks.lift(
                                user, locks.checkOut(colleague, busId).id())),
                doing(
                        "LeaseManager.renew",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> assertThat(leases.renew(user, leaseOf(colleague).id()))
                                .as("another's lease")
                                .isFalse()),
                doing("LeaseManager.release", SIGNED_IN, SIGNED_IN, user -> {
                    LockDto lease = leaseOf(colleague);
                    leases.release(user, lease.id());
                    assertThat(locks.live(colleague)).as("another's lease").contains(lease);
                }),
                doing("LeaseManager.releaseAll", SIGNED_IN, SIGNED_IN, leases::releaseAll),
                doing(
                        "OneEditorManager.marked",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> the(OneEditorManager.class).marked(user)),
                doing(
                        "OneEditorManager.mark",
                        SIGNED_IN,
                        ADMINISTER_SYSTEM,
                        user -> the(OneEditorManager.class).mark(user, "cycles", true)));
    }

    private LockDto leaseOf(WorkContext user) {
        return the(LeaseManager.class).take(user, RecordType.of(SoftwareModuleDto.class), module.id());
    }
}
