package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.canopy.dto.access.Right.ADD_TO_CATALOG;
import static org.canopy.dto.access.Right.ADMINISTER_BUS;
import static org.canopy.dto.access.Right.CHANGE_SITE;
import static org.canopy.dto.access.Right.CREATE_BUS;
import static org.canopy.dto.access.Right.EDIT_NETWORK;
import static org.canopy.dto.access.Right.READ_SITE;
import static org.canopy.dto.access.Right.SIGNED_IN;
import static org.canopy.server.managers.Operation.doing;
import static org.canopy.server.managers.Operation.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MigrationOptions;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SiteImportOptions;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.SettingsRequest;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.managers.exchange.MatrixManager;
import org.canopy.managers.exchange.SiteImportManager;
import org.canopy.managers.migration.MigrationManager;
import org.canopy.managers.network.BusTypeManager;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.canopy.managers.transfer.CopyManager;
import org.canopy.managers.transfer.SettingsExportManager;
import org.canopy.managers.transfer.SettingsImportManager;

/** Imports, exports and copies, and the right that each takes. */
abstract class FileOperations extends BusOperations {

    List<Operation> withFiles() {
        long busId = bus.id();
        long source = otherBus().id();
        Values intoBus = Values.of("targetBusId", busId);
        Values asNewBus = Values.of("name", "Copy");
        Upload dbc = new Upload("", PUMP.getBytes(UTF_8));
        SettingsRequest settings =
                new SettingsRequest(busId, List.of(module.id()), SettingsRequest.Format.CSV, List.of());
        List<Upload> settingsFiles = List.of(new Upload(
                "",
                the(SettingsExportManager.class)
                        .export(admin, settings)
                        .content()
                        .bytes()));
        SheetImportManager sheets = the(SheetImportManager.class);
        Upload rows = new Upload("", "Name\nNew".getBytes(UTF_8));
        SheetOptions nodes = SheetOptions.of("nodes");
        List<Upload> old = List.of(
                new Upload("a.yml", "tables: [{into: nodes, from: N, fields: {name: Name}}]".getBytes(UTF_8)),
                new Upload("N.csv", rows.content()));
        SiteImportManager sites = the(SiteImportManager.class);
        SiteImportOptions newBuses =
                new SiteImportOptions(SiteImportOptions.Mode.CREATE, MatrixOptions.NONE, null, null, Map.of(), false);
        Upload matrix = new Upload("", "Msg Name,Msg ID\nState,1".getBytes(UTF_8));
        return List.of(
                doing(
                        "SiteImportManager.requireAllowed",
                        READ_SITE,
                        CREATE_BUS,
                        user -> sites.requireAllowed(user, bus.siteId(), newBuses.mode())),
                doing(
                        "SiteImportManager.preview",
                        READ_SITE,
                        CREATE_BUS,
                        user -> sites.preview(user, bus.siteId(), List.of(dbc), newBuses)),
                doing(
                        "SiteImportManager.commit",
                        READ_SITE,
                        CREATE_BUS,
                        user -> sites.commit(user, bus.siteId(), List.of(dbc), newBuses, PreviewToken.NONE)),
                doing(
                        "MatrixManager.view",
                        SIGNED_IN,
                        EDIT_NETWORK,
                        user -> the(MatrixManager.class)
                                .view(user.at(bus.place()), matrix, null, MatrixOptions.NONE, true)),
                doing(
                        "MatrixManager.saveProfile",
                        SIGNED_IN,
                        EDIT_NETWORK,
                        user -> the(MatrixManager.class)
                                .saveProfile(user.at(bus.place()), matrix, null, MatrixOptions.NONE, "Maker", false)),
                doing(
                        "BusTypeManager.addUsual",
                        SIGNED_IN,
                        ADD_TO_CATALOG,
                        user -> the(BusTypeManager.class).addUsual(user)),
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
                        user -> the(SheetExportManager.class).ofWorkbook(user.at(bus.place()), null)),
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
                                .run(
                                        user,
                                        old,
                                        new MigrationOptions(bus.siteId(), false, Set.of(), "Old"),
                                        percent -> {})),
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
                        user -> imports.commit(
                                user, source, dbc, ImportOptions.DEFAULT, PreviewToken.NONE, stage -> {})),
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
                        user -> the(SettingsImportManager.class)
                                .commit(user, source, settingsFiles, null, PreviewToken.NONE)),
                doing(
                        "CopyManager.preview",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> the(CopyManager.class).preview(user, source, intoBus)),
                doing(
                        "CopyManager.copy",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> the(CopyManager.class).copy(user, source, intoBus, PreviewToken.NONE)),
                doing(
                        "CopyManager.copy",
                        READ_SITE,
                        CREATE_BUS,
                        user -> the(CopyManager.class).copy(user, source, asNewBus, PreviewToken.NONE)));
    }
}
