package org.canopy.managers.transfer;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.transfer.SettingsRequest;
import org.canopy.formats.settings.SettingsFormat;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.routing.Fitting;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.vehicles.VariantManager;
import org.jspecify.annotations.Nullable;

/** Writes controller settings for the service tool: one module as a file, and several or a whole bus as a zip. */
@Gate
@ApplicationScoped
public class SettingsExportManager {
    @Inject
    BusManager buses;

    @Inject
    SnapshotManager snapshots;

    @Inject
    LanguageManager languages;

    @Inject
    SecurityLog log;

    @Inject
    VariantManager variants;

    public Download export(WorkContext context, SettingsRequest request) {
        return export(context, request, Moment.NOW);
    }

    public Download export(WorkContext context, SettingsRequest request, Moment moment) {
        return export(context, request, moment, null);
    }

    /** A variant has only the modules on its nodes, and these only its messages. */
    public Download export(WorkContext context, SettingsRequest request, Moment moment, @Nullable Long variantId) {
        context.actor()
                .require(
                        Right.ADMINISTER_BUS,
                        buses.getEver(context, request.busId()).place());
        Snapshot all = snapshots.of(context, request.busId(), moment);
        BusDto bus = all.bus();
        Snapshot snapshot = Fitting.of(all, variants.chosenFor(context, bus, variantId));
        SettingsWriter writer = new SettingsWriter(snapshot);
        SettingsFormat format = SettingsFormat.valueOf(request.format().name());
        List<String> tags = request.languages().isEmpty()
                ? List.of(snapshot.languages(null).preferred())
                : request.languages().stream()
                        .distinct()
                        .map(tag -> languages.forFile(snapshot, tag).preferred())
                        .toList();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<SoftwareModuleDto> chosen = chosen(snapshot, request);
        long unlabelled = snapshot.all(
                        SoftwarePinDto.class,
                        Filter.in(
                                        "softwareModuleId",
                                        chosen.stream().map(Dto::id).toList())
                                .and(Filter.equal("pinLabelId", null)))
                .size();
        List<Phrase> notices = unlabelled == 0 ? List.of() : List.of(Phrase.of("settings.unlabelled", unlabelled));
        List<NamedFile> files = chosen.stream()
                .map(module -> new NamedFile(freeName(module, format, names), format.write(writer.of(module, tags))))
                .toList();
        Download file = Set.copyOf(request.moduleIds()).size() == 1
                ? new Download(
                        files.get(0).name(),
                        format.mediaType(),
                        files.get(0).content(),
                        StandardCharsets.UTF_8,
                        notices)
                : new Download(
                        FileNames.of(bus.name(), "zip"),
                        "application/zip",
                        Zip.pack(files),
                        StandardCharsets.UTF_8,
                        notices);
        log.addExport(context, bus, file);
        return file;
    }

    private static List<SoftwareModuleDto> chosen(Snapshot bus, SettingsRequest request) {
        RecordType<SoftwareModuleDto> modules = RecordType.of(SoftwareModuleDto.class);
        List<SoftwareModuleDto> chosen = request.moduleIds().isEmpty()
                ? bus.all(modules)
                : request.moduleIds().stream()
                        .distinct()
                        .map(id -> bus.find(modules, id)
                                .orElseThrow(() ->
                                        new NotFoundException(Phrase.of("refusal.notFound", modules.singular(), id))))
                        .toList();
        if (chosen.isEmpty()) {
            throw new InvalidException(Phrase.of("settings.noModules"), List.of());
        }
        return chosen.stream()
                .sorted(Comparator.comparing(SoftwareModuleDto::partNumber)
                        .thenComparing(SoftwareModuleDto::softwareVersion))
                .toList();
    }

    /** Two part numbers can give one name, if they differ only in case or in what a file name cannot hold. */
    private static String freeName(SoftwareModuleDto module, SettingsFormat format, Set<String> taken) {
        String stem = module.softwareVersion().isEmpty()
                ? module.partNumber()
                : module.partNumber() + "_" + module.softwareVersion();
        String name = FileNames.of(stem, format.extension());
        for (int count = 2; !taken.add(name); count++) {
            name = FileNames.of(count + "_" + stem, format.extension());
        }
        return name;
    }
}
