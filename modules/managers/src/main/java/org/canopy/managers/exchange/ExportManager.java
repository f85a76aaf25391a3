package org.canopy.managers.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dao.capacity.Errand;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.exchange.Content;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.ExportPreview;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.formats.dbc.DbcExport;
import org.canopy.formats.matrix.MatrixProfile;
import org.canopy.formats.matrix.MatrixWriter;
import org.canopy.formats.sheet.SheetWriter;
import org.canopy.managers.capacity.Spool;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.handbook.Handbook;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.routing.Fitting;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.vehicles.VariantManager;

/** Writes a bus as a DBC file, a communication matrix or a handbook, as it is or was. */
@Gate
@ApplicationScoped
public class ExportManager {
    private static final int MOST_MEGABYTES = 500;

    @Inject
    SnapshotManager snapshots;

    @Inject
    LanguageManager languages;

    @Inject
    SecurityLog log;

    @Inject
    VariantManager variants;

    @Inject
    SiteProfiles.Finder profiles;

    public Download export(WorkContext context, long busId, ExportOptions options) {
        // The file waits on disk, so that a slow download holds no memory.
        return Errand.briefly(() -> {
            Snapshot snapshot = snapshots.of(context, busId, options.moment());
            Download file = write(context, snapshot, options);
            log.addExport(context, snapshot.bus(), file);
            return file;
        });
    }

    /** What there is to know about the file, without handing it out. */
    public ExportPreview preview(WorkContext context, long busId, ExportOptions options) {
        Download file = write(context, snapshots.of(context, busId, options.moment()), options);
        return new ExportPreview(
                file.name(),
                Math.toIntExact(file.content().size()),
                file.charset().name(),
                file.notices());
    }

    private Download write(WorkContext context, Snapshot all, ExportOptions options) {
        BusDto bus = all.bus();
        VariantDto variant = variants.chosenFor(context, bus, options.variantId());
        Snapshot snapshot = Fitting.of(all, variant);
        LanguageChoice language = languages.forFile(snapshot, options.language());
        Optional<NodeDto> node = Optional.ofNullable(options.nodeId()).map(id -> snapshot.require(NodeDto.class, id));
        FileFormat format = options.format();
        String name = FileNames.of(
                bus.name()
                        + (variant == null ? "" : " " + variant.name())
                        + node.map(only -> " " + only.name()).orElse(""),
                format.extension());
        MatrixProfile profile = Optional.ofNullable(options.profile())
                .map(chosen -> {
                    if (!format.isMatrix()) {
                        throw new InvalidException(Problem.inField("profile", Phrase.of("import.onlyForMatrix")));
                    }
                    return profiles.at(context, bus.siteId()).named(chosen);
                })
                .orElse(null);
        if (format == FileFormat.HTML) {
            Phrase state = options.moment().equals(Moment.NOW)
                    ? Phrase.of("handbook.today", bus.name(), LocalDate.now(ZoneOffset.UTC))
                    : snapshots.titleOf(context, bus.id(), options.moment());
            return new Download(
                    name,
                    format.mediaType(),
                    spooled(out -> new Handbook(snapshot, language, node)
                            .write(
                                    variant == null ? state : Phrase.of("handbook.ofVariant", state, variant.name()),
                                    out)),
                    UTF_8,
                    List.of());
        }
        Network whole = snapshot.network(language);
        Network network = node.map(only -> whole.seenBy(only.name())).orElse(whole);
        if (format != FileFormat.DBC) {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            List<Phrase> notices = List.of();
            try (SheetWriter out = format == FileFormat.XLSX
                    ? SheetWriter.xlsx(content)
                    : SheetWriter.csv(content, context.locale())) {
                if (profile == null) {
                    MatrixWriter.write(network, out);
                } else {
                    notices = MatrixWriter.write(network, profile, out);
                }
            }
            return new Download(name, format.mediaType(), spooled(content::writeTo), UTF_8, notices);
        }
        DbcExport export = DbcDownload.of(network, snapshot, options, context.channel());
        return new Download(
                name,
                format.mediaType(),
                spooled(out -> out.write(export.content())),
                export.charset(),
                export.notices());
    }

    private static Content spooled(Spool.Source file) {
        try {
            return Spool.of(
                    file,
                    (long) MOST_MEGABYTES << 20,
                    () -> new TooLargeException(Phrase.of("export.tooLarge", MOST_MEGABYTES)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
