package org.canopy.managers.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.ImportStage;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MergeOptions;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.formats.NetworkFile;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.matrix.MatrixFile;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.releases.ReleaseManager;
import org.canopy.managers.writing.Previews;
import org.jspecify.annotations.Nullable;

/** Brings a DBC file or a communication matrix onto a bus. The file is read before any transaction opens, so a bad one locks nothing. */
@Gate
@ApplicationScoped
public class ImportManager {
    @Inject
    BusManager buses;

    @Inject
    LanguageManager languages;

    @Inject
    NetworkImport networkImport;

    @Inject
    SnapshotManager snapshots;

    @Inject
    ReleaseManager releases;

    @Inject
    Previews previews;

    @Inject
    SiteProfiles.Finder finder;

    /** Says what {@link #commit} would do now, and changes nothing. */
    public ImportReport preview(
            WorkContext context, long busId, Upload upload, ImportOptions options, Consumer<ImportStage> progress) {
        Function<PreviewToken, ImportReport> run = prepare(context, busId, upload, options, progress);
        progress.accept(ImportStage.COMPARING);
        return previews.of(() -> run.apply(PreviewToken.NONE));
    }

    /** Changes what differs, as one revision. */
    public ImportReport commit(
            WorkContext context,
            long busId,
            Upload upload,
            ImportOptions options,
            PreviewToken seen,
            Consumer<ImportStage> progress) {
        Function<PreviewToken, ImportReport> run = prepare(context, busId, upload, options, progress);
        progress.accept(ImportStage.SAVING);
        ImportReport report = run.apply(seen);
        if (!report.openConflicts().isEmpty()) {
            throw new MergeConflictException(report.openConflicts());
        }
        return report;
    }

    /** Lets a caller refuse before it receives a large file. */
    public BusDto requireImportable(WorkContext context, long busId) {
        BusDto bus = buses.get(context, busId);
        context.actor().require(Right.EDIT_NETWORK, bus.place());
        return bus;
    }

    private Function<PreviewToken, ImportReport> prepare(
            WorkContext context, long busId, Upload upload, ImportOptions options, Consumer<ImportStage> progress) {
        BusDto bus = requireImportable(context, busId);
        LanguageChoice comments = languages.forFile(options.language());
        progress.accept(ImportStage.READING);
        Charset charset = Encodings.named(options.encoding());
        NetworkFile content = FileFaults.refusedAs(
                ReadFile.REFUSED,
                () -> options.format() == FileFormat.DBC
                        ? DbcReader.read(upload.content(), charset)
                        : matrixIn(context, bus, upload, charset, options.matrix()));
        ReadFile file = new ReadFile(
                FileNames.ofUpload(upload.name()),
                content,
                charset == null && Encodings.isAscii(upload.content()),
                comments,
                options.addOnly() ? options.sameId() : null);
        ReleaseMerge merge = mergeOf(context, busId, file, options);
        return seen -> networkImport.run(context.at(bus.place()).through(Channel.IMPORT), file, merge, seen);
    }

    /** Only the profile that is named has a say, so that a script's result does not change when someone saves another. */
    private MatrixFile matrixIn(
            WorkContext context, BusDto bus, Upload upload, @Nullable Charset charset, MatrixOptions options) {
        SiteProfiles profiles = options.profile() == null ? SiteProfiles.NONE : finder.at(context, bus.siteId());
        return profiles.open(profiles.read(upload.content(), charset), options);
    }

    private @Nullable ReleaseMerge mergeOf(WorkContext context, long busId, ReadFile file, ImportOptions options) {
        MergeOptions merge = options.merge();
        if (merge == null) {
            return null;
        } else if (options.addOnly()) {
            throw new InvalidException(Problem.inField("mode", Phrase.of("merge.notAdding")));
        }
        Snapshot release = snapshots.of(context, busId, Moment.ofRelease(merge.baseReleaseId()));
        return ReleaseMerge.of(
                file,
                releases.get(context.at(Place.COMPANY), merge.baseReleaseId()).name(),
                release,
                merge,
                options.language() != null);
    }
}
