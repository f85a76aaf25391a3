package org.canopy.managers.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.canopy.can.check.Checks;
import org.canopy.can.text.Phrase;
import org.canopy.dao.network.FileStyle;
import org.canopy.dao.network.Reconciliation;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.FileFinding;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.ImportStage;
import org.canopy.dto.exchange.MergeOptions;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Channel;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.formats.NetworkFile;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.matrix.MatrixFile;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Rehearsals;
import org.canopy.managers.history.ReleaseManager;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.network.BusManager;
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
    ImportTransactions transactions;

    @Inject
    SnapshotManager snapshots;

    @Inject
    ReleaseManager releases;

    @Inject
    Rehearsals rehearsals;

    /** Says what {@link #commit} would do now, and changes nothing. */
    public ImportReport preview(
            WorkContext context, long busId, Upload upload, ImportOptions options, Consumer<ImportStage> progress) {
        ReadFile file = read(context, busId, upload, options, progress);
        progress.accept(ImportStage.COMPARING);
        return report(
                file,
                file.base() == null ? transactions.compare(file) : rehearsals.of(() -> transactions.write(file, null)),
                progress);
    }

    /**
     * Changes what differs, as one revision.
     *
     * @param baseRevision that of the preview which the user confirmed, or null without one
     */
    public ImportReport commit(
            WorkContext context,
            long busId,
            Upload upload,
            ImportOptions options,
            @Nullable Long baseRevision,
            Consumer<ImportStage> progress) {
        ReadFile file = read(context, busId, upload, options, progress);
        progress.accept(ImportStage.SAVING);
        ImportReport report = report(file, transactions.write(file, baseRevision), progress);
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

    private ReadFile read(
            WorkContext context, long busId, Upload upload, ImportOptions options, Consumer<ImportStage> progress) {
        BusDto bus = requireImportable(context, busId);
        LanguageChoice commentLanguages = languages.forFile(options.language());
        progress.accept(ImportStage.READING);
        Charset charset = Encodings.named(options.encoding());
        NetworkFile file = FileFaults.refusedAs(
                ReadFile.REFUSED,
                () -> options.format() == FileFormat.DBC
                        ? DbcReader.read(upload.content(), charset)
                        : MatrixFile.read(upload.content(), charset, options.motorolaStartBit()));
        Snapshot release = releaseOf(context, busId, options);
        LanguageChoice comments = release == null
                ? commentLanguages
                : CommentLanguage.of(
                        FileFaults.refusedAs(
                                ReadFile.REFUSED, () -> file.appliedTo(release.network(commentLanguages), false)),
                        release,
                        commentLanguages);
        MergeOptions merge = options.merge();
        return new ReadFile(
                context.at(bus.place()).through(Channel.IMPORT),
                bus,
                FileNames.ofUpload(upload.name()),
                file,
                comments,
                options.addOnly(),
                merge == null || release == null
                        ? null
                        : new ReadFile.Base(
                                releases.get(context, merge.baseReleaseId()).name(),
                                release.network(comments),
                                merge.choices()));
    }

    private @Nullable Snapshot releaseOf(WorkContext context, long busId, ImportOptions options) {
        MergeOptions merge = options.merge();
        if (merge == null) {
            return null;
        } else if (options.addOnly()) {
            throw new InvalidException(Problem.inField("mode", Phrase.of("merge.notAdding")));
        }
        return snapshots.of(context, busId, Moment.ofRelease(merge.baseReleaseId()));
    }

    private static ImportReport report(
            ReadFile file, ImportTransactions.Outcome outcome, Consumer<ImportStage> progress) {
        progress.accept(ImportStage.CHECKING);

        Reconciliation result = outcome.result();
        return new ImportReport(
                result.changes(),
                result.unchanged(),
                FileFaults.problemsOf(file.content().warnings()),
                Checks.of(result.network()).stream()
                        .map(finding -> new FileFinding(
                                file.content().lineOf(finding),
                                finding.rule().code(),
                                finding.rule().severity(),
                                finding.message()))
                        .toList(),
                file.style().map(FileStyle::encoding).orElse(""),
                outcome.baseRevision(),
                outcome.conflicts());
    }
}
