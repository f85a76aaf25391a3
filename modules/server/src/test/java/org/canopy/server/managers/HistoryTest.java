package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.history.Undo;
import org.canopy.dto.history.UndoReport;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.SettingsRequest;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.managers.history.ChangeManager;
import org.canopy.managers.transfer.SettingsExportManager;
import org.canopy.managers.undo.UndoManager;

/** The base of tests that look back at a bus. */
abstract class HistoryTest extends EquipmentTest {

    @Inject
    ChangeManager log;

    @Inject
    UndoManager undos;

    @Inject
    private ExportManager files;

    @Inject
    private SettingsExportManager settings;

    RevisionDto lastRevision() {
        return log.page(admin.at(bus.place()), Query.of(Filter.everything()).page(0, 1))
                .items()
                .get(0);
    }

    ReleaseDto release(String name) {
        return scene.add(ReleaseDto.class, Values.of("name", name));
    }

    /** The DBC file in two languages, and the settings of the modules. */
    String exportsAt(Moment moment) {
        String network = Stream.of("en", "de")
                .map(language -> new String(
                        files.export(admin, bus.id(), new ExportOptions(false, null, language, moment))
                                .content()
                                .bytes(),
                        ISO_8859_1))
                .collect(joining());
        try {
            return network
                    + new String(
                            settings.export(
                                            admin,
                                            new SettingsRequest(
                                                    bus.id(),
                                                    List.of(module.id()),
                                                    SettingsRequest.Format.CSV,
                                                    List.of("en", "de")),
                                            moment)
                                    .content()
                                    .bytes(),
                            ISO_8859_1);
        } catch (NotFoundException withoutModule) {
            return network;
        }
    }

    String exportsNow() {
        return exportsAt(Moment.NOW);
    }

    UndoReport undo(Undo undo) {
        return undos.commit(admin, undo, null);
    }

    SignalDto signal(String name) {
        return named(SignalDto.class, name);
    }
}
