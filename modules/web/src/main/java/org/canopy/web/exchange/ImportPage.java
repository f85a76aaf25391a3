package org.canopy.web.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import java.util.List;
import java.util.Optional;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.exchange.ImportManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** Takes a file, shows what it would change, and imports it when the user agrees. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
    private static final Duration POLL = Duration.ofMillis(400);

    private final ImportForm form = new ImportForm();
    private @Nullable StagedFile file;
    private transient @Nullable ImportJob job;
    private boolean committing;
    private @Nullable ImportPreview preview;
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    ImportManager imports;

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
        if (file != null) {
            file.discard();
        }
        file = null;
        preview = null;
        refusal = List.of();
    }

    public void upload() throws IOException {
        startOver();
        // Straight from the request, because Faces would take an empty file for none.
        Optional<Part> upload = Faces.getRequestParts().stream()
                .filter(part ->
                        !requireNonNullElse(part.getSubmittedFileName(), "").isEmpty())
                .findFirst();
        if (upload.isEmpty()) {
            refusal = List.of(Phrase.of("import.noFile"));
            return;
        }
        try {
            file = StagedFile.of(upload.get());
            compare();
        } catch (TooLargeException e) {
            refusal = List.of(e.summary());
        }
    }

    public void commit() {
        StagedFile confirmed = requireNonNull(file);
        long baseRevision = requireNonNull(preview).report().baseRevision();
        WorkContext context = work.context().because(form.getReason().strip());
        long busId = work.requireBus().id();
        refusal = List.of();
        committing = true;
        job = new ImportJob(
                executor,
                progress -> imports.commit(context, busId, confirmed.read(), form.options(), baseRevision, progress));
    }

    /** The page calls this again and again while a job runs. */
    public void follow() {
        try {
            if (job != null) {
                job.await(POLL).ifPresent(this::finish);
            }
        } catch (StaleException e) {
            refusal = List.of(Phrase.of("import.previewRenewed"));
            compare();
        } catch (RefusalException e) {
            job = null;
            refusal = Refusals.explain(RecordType.of(BusDto.class), e);
        }
    }

    public ImportForm form() {
        return form;
    }

    public String step() {
        return job != null ? "working" : preview != null ? "preview" : "choose";
    }

    public String fileName() {
        return file == null ? "" : file.name();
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
        StagedFile chosen = requireNonNull(file);
        WorkContext context = work.context();
        long busId = work.requireBus().id();
        preview = null;
        committing = false;
        job = new ImportJob(
                executor, progress -> imports.preview(context, busId, chosen.read(), form.options(), progress));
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
        Browser.goTo(Address.of("/messages", work.place()));
    }
}
