package org.canopy.web.exchange;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.canopy.can.diff.Side;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.ImportStage;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.history.Action;
import org.canopy.dto.schema.Notation;
import org.canopy.managers.exchange.ImportManager;
import org.canopy.managers.transfer.SettingsImportManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Bulky;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.jspecify.annotations.Nullable;

/** Takes a DBC file, a matrix or settings files, shows what they would change, and imports them when the user agrees. */
@Named
@ViewScoped
public class ImportPage extends FilePage<ImportReport> {
    private final ImportForm form = new ImportForm();
    private boolean committing;
    private final Bulky<ImportPreview> preview = new Bulky<>();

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

    @Inject
    MatrixStep matrix;

    @PostConstruct
    void open() {
        imports.requireImportable(work.context(), work.requireBus().id());
    }

    @Override
    @PreDestroy
    public void startOver() {
        super.startOver();
        form.choices().clear();
        form.setWhole(false);
        form.setSameId(ImportOptions.SameId.KEEP);
        matrix.close();
        preview.clear();
    }

    public void upload() throws IOException {
        if (!receive("")) {
            return;
        }
        try {
            if (!settings() && FileFormat.ofFile(fileName()).isMatrix()) {
                matrix.open(uploads().get(0), FileChoices.orNull(form.getEncoding()), MatrixOptions.NONE);
            }
            if (!matrix.isOpen() || matrix.shown().view().known()) {
                compare();
            }
        } catch (RefusalException e) {
            refuse(e);
        }
    }

    public void leaveMapping() {
        say(List.of());
        if (matrix.remap()) {
            compare();
        }
    }

    public void backToMapping() {
        say(List.of());
        form.choices().clear();
        preview.clear();
    }

    /** Null unless the file is a matrix. */
    public @Nullable MatrixStep matrix() {
        return matrix.isOpen() ? matrix : null;
    }

    /** Makes the preview again, with what the user has chosen. */
    public void applyChoices() {
        preview.require()
                .conflicts()
                .forEach(line -> Optional.ofNullable(line.getChoice())
                        .ifPresent(side -> form.choices().put(line.conflict().id(), side)));
        say(List.of());
        compare();
    }

    public void chooseForAll(Side side) {
        preview.require().conflicts().forEach(line -> line.setChoice(side));
        applyChoices();
    }

    /** For a file that only looks like one node's part. */
    public void mergeWhole() {
        form.setWhole(true);
        form.choices().clear();
        say(List.of());
        compare();
    }

    public void commit() {
        if (preview.require().conflicts().stream()
                .anyMatch(line -> line.getChoice() != line.conflict().choice())) {
            // What is imported has always been previewed.
            applyChoices();
            say(List.of(Phrase.of("merge.previewedAgain")));
            return;
        }

        PreviewToken seen = PreviewToken.of(preview.require().report().plan());
        WorkContext context = form.withReason(work.context());
        long busId = work.requireBus().id();
        ImportOptions options = form.optionsFor(fileName(), matrix.options());
        say(List.of());
        committing = true;
        start(
                Notation.title(ImportStage.SAVING),
                settings()
                        ? (files, progress) -> settingsImports.commit(context, busId, files, options.encoding(), seen)
                        : (files, progress) -> imports.commit(
                                context,
                                busId,
                                files.get(0),
                                options,
                                seen,
                                stage -> progress.accept(percentOf(stage))));
    }

    public boolean settings() {
        return work.route().page().equals("import-settings");
    }

    public ImportForm form() {
        return form;
    }

    public String step() {
        return working() ? "working" : preview.get() != null ? "preview" : matrix.isOpen() ? "mapping" : "choose";
    }

    public @Nullable ImportPreview preview() {
        return preview.get();
    }

    @Override
    protected void refuse(RefusalException e) {
        if (e instanceof StaleException) {
            say(List.of(Phrase.of("import.previewRenewed")));
            form.choices().clear();
            compare();
        } else {
            super.refuse(e);
        }
    }

    @Override
    protected void finish(ImportReport report) {
        if (!committing) {
            preview.set(
                    ImportPreview.of(report, presenters, work.context()),
                    report.changes().size()
                            + report.findings().size()
                            + report.warnings().size());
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

    private void compare() {
        WorkContext context = work.context();
        long busId = work.requireBus().id();
        ImportOptions options = form.optionsFor(fileName(), matrix.options());
        preview.clear();
        committing = false;
        start(
                Notation.title(ImportStage.COMPARING),
                settings()
                        ? (files, progress) -> settingsImports.preview(context, busId, files, options.encoding())
                        : (files, progress) -> imports.preview(
                                context, busId, files.get(0), options, stage -> progress.accept(percentOf(stage))));
    }

    private static int percentOf(ImportStage stage) {
        return switch (stage) {
            case READING -> 15;
            case COMPARING, SAVING -> 50;
        };
    }
}
