package org.canopy.web.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canopy.can.diff.Side;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.exchange.ImportManager;
import org.canopy.managers.transfer.SettingsImportManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** Takes a DBC file or settings files, shows what they would change, and imports them when the user agrees. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
    private static final Duration POLL = Duration.ofMillis(400);

    private final ImportForm form = new ImportForm();
    private final List<StagedFile> files = new ArrayList<>();
    private transient @Nullable ImportJob job;
    private boolean committing;
    private @Nullable ImportPreview preview;
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    ImportManager imports;

    @Inject
    SettingsImportManager settingsImports;

    @Inject
    Presenters presenters;

    @Inject
    Notices notices;

    @Resource
    ManagedExecutorService executor;

    @PostConstruct
    void open() {
        imports.requireImportable(work.context(), work.requireBus().id());
    }

    @PreDestroy
    public void startOver() {
        files.forEach(StagedFile::discard);
        files.clear();
        form.choices().clear();
        preview = null;
        refusal = List.of();
    }

    public void upload() throws IOException {
        startOver();
        // Straight from the request, because Faces would take an empty file for none.
        List<Part> uploads = Faces.getRequestParts().stream()
                .filter(part ->
                        !requireNonNullElse(part.getSubmittedFileName(), "").isEmpty())
                .toList();
        if (uploads.isEmpty()) {
            refusal = List.of(Phrase.of("import.noFile"));
            return;
        }
        if (uploads.stream().mapToLong(Part::getSize).sum() > Limits.FILE_BYTES) {
            refusal = List.of(tooLarge());
            return;
        }
        for (Part upload : uploads) {
            files.add(StagedFile.of(upload));
        }
        compare();
    }

    /** Makes the preview again, with what the user has chosen. */
    public void applyChoices() {
        requireNonNull(preview)
                .conflicts()
                .forEach(line -> Optional.ofNullable(line.getChoice())
                        .ifPresent(side -> form.choices().put(line.conflict().id(), side)));
        refusal = List.of();
        compare();
    }

    public void chooseForAll(Side side) {
        requireNonNull(preview).conflicts().forEach(line -> line.setChoice(side));
        applyChoices();
    }

    public void commit() {
        if (requireNonNull(preview).conflicts().stream()
                .anyMatch(line -> line.getChoice() != line.conflict().choice())) {
            // What is imported has always been previewed.
            applyChoices();
refusal = List.of(Phrase.of("merge.previewedAgain"));
return;
        }
        List<StagedFile> confirmed = List.copyOf(files);
        long baseRevision = requireNonNull(preview).report().baseRevision();
        WorkContext context = work.context().because(form.getReason().strip());
        long busId = work.requireBus().id();
        refusal = List.of();
        committing = true;
        job = new ImportJob(
                executor,
                settings()
                        ? progress -> settingsImports.commit(
                                context, busId, read(confirmed), form.options().encoding(), baseRevision)
                        : progress -> imports.commit(
                                context, busId, confirmed.get(0).read(), form.options(), baseRevision, progress));
    }

    /** The page calls this again and again while a job runs. */
    public void follow() {
        try {
            if (job != null) {
                job.await(POLL).ifPresent(this::finish);
            }
        } catch (StaleException e) {
            refusal = List.of(Phrase.of("import.previewRenewed"));
            form.choices().clear();
            compare();
        } catch (RefusalException e) {
            job = null;
            refusal = Refusals.explain(RecordType.of(BusDto.class), e);
        }
    }

    public boolean settings() {
        return work.route().page().equals("import-settings");
    }

    public ImportForm form() {
        return form;
    }

    public String step() {
        return job != null ? "working" : preview != null ? "preview" : "choose";
    }

    public String fileName() {
        return files.stream().map(StagedFile::name).collect(joining(", "));
    }

    public @Nullable Phrase stage() {
        return job == null ? null : Notation.title(job.stage());
    }

    /** In percent. Comparing and saving are the same step, of a preview and of an import. */
    public int progress() {
        return job == null
                ? 0
                : switch (job.stage()) {
                    case READING -> 15;
                    case COMPARING, SAVING -> 50;
                    case CHECKING -> 90;
                };
    }

    public @Nullable ImportPreview preview() {
        return preview;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public int sizeLimit() {
        return Limits.FILE_BYTES;
    }

    public Phrase tooLarge() {
        return new TooLargeException().summary();
    }

    private void compare() {
        List<StagedFile> chosen = List.copyOf(files);
        WorkContext context = work.context();
        long busId = work.requireBus().id();
        preview = null;
        committing = false;
        job = new ImportJob(
                executor,
                settings()
                        ? progress -> settingsImports.preview(
                                context, busId, read(chosen), form.options().encoding())
                        : progress ->
                                imports.preview(context, busId, chosen.get(0).read(), form.options(), progress));
    }

    private static List<Upload> read(List<StagedFile> staged) {
        return staged.stream().map(StagedFile::read).toList();
    }

    private void finish(ImportReport report) {
        job = null;
        if (!committing) {
            preview = ImportPreview.of(report, presenters, work.context().locale());
            return;
        }
        notices.done(Phrase.of(
                "import.done",
                fileName(),
                report.count(Action.CREATED),
                report.count(Action.UPDATED),
                report.count(Action.DELETED)));
        startOver();
        Browser.goTo(Address.of(settings() ? "/software-modules" : "/messages", work.place()));
    }
}
