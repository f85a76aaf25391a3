package org.canopy.web.sheets;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.ImportStage;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.sheets.SheetImportManager;
import org.canopy.web.exchange.FileChoices;
import org.canopy.web.exchange.FilePage;
import org.canopy.web.exchange.ImportForm;
import org.canopy.web.exchange.MappingForm;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Bulky;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.jspecify.annotations.Nullable;

/** Takes a spreadsheet for one table, or a workbook for several: the file, its mapping, the preview, the import. */
@Named
@ViewScoped
public class SheetImportPage extends FilePage<SheetReport> {
    private final ImportForm form = new ImportForm();
    private List<MappingForm> mappings = List.of();
    private Map<RecordType<? extends Dto>, Map<String, Phrase>> targets = Map.of();
    private @Nullable RecordType<? extends Dto> table;
    private final Bulky<ReportView> preview = new Bulky<>();
    private SheetOptions.OnConflict onConflict = SheetOptions.OnConflict.REFUSE;
    private boolean committing;

    @Inject
    Work work;

    @Inject
    SheetImportManager imports;

    @Inject
    Managers managers;

    @Inject
    Presenters presenters;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        String name = FileChoices.orNull(work.address().text("table"));
        imports.requireImportable(work.context(), name);
        table = name == null ? null : managers.named(name).orElseThrow().type();
        targets = imports.targets(work.context());
    }

    @Override
    @PreDestroy
    public void startOver() {
        super.startOver();
        mappings = List.of();
        preview.clear();
        onConflict = SheetOptions.OnConflict.REFUSE;
    }

    public void upload() throws IOException {
        if (receive(form.getPasted())) {
            suggest();
        }
    }

    /** Also after a sheet has been given another table. */
    public void suggest() {
        try {
            mappings = imports.suggest(work.context(), uploads().get(0), options()).stream()
                    .map(MappingForm::new)
                    .toList();
        } catch (RefusalException e) {
            refuse(e);
        }
    }

    public void check() {
        say(List.of());
        startPreview();
    }

    /** Decides all conflicts one way, and shows what the import would then do. */
    public void resolve(SheetOptions.OnConflict choice) {
        onConflict = choice;
        check();
    }

    public void backToMapping() {
        say(List.of());
        preview.clear();
        onConflict = SheetOptions.OnConflict.REFUSE;
    }

    public void commit() {
        WorkContext context = form.withReason(work.context());
        SheetOptions options = options();
        String plan = preview.require().report().plan();
        say(List.of());
        committing = true;
        start(
                Notation.title(ImportStage.SAVING),
                (files, progress) -> imports.commit(context, files.get(0), options, plan, progress::accept));
    }

    public String step() {
        return working() ? "working" : preview.get() != null ? "preview" : mappings.isEmpty() ? "choose" : "mapping";
    }

    public Phrase title() {
        return table == null ? Phrase.of("sheets.workbook") : Phrase.of("sheets.importOf", table.title());
    }

    public boolean isWorkbook() {
        return table == null;
    }

    /** Those that a sheet can go into. */
    public List<RecordType<? extends Dto>> tables() {
        return targets.keySet().stream()
                .filter(type -> table == null || type.equals(table))
                .sorted(Comparator.comparing(
                        type -> type.title().in(work.context().locale())))
                .toList();
    }

    public List<SelectItem> columnsOf(String name) {
        return targets.entrySet().stream()
                .filter(target -> target.getKey().name().equals(name))
                .flatMap(target -> target.getValue().entrySet().stream())
                .map(column -> new SelectItem(
                        column.getKey(), column.getValue().in(work.context().locale())))
                .toList();
    }

    public ImportForm form() {
        return form;
    }

    public List<MappingForm> mappings() {
        return mappings;
    }

    public @Nullable ReportView preview() {
        return preview.get();
    }

    @Override
    protected void refuse(RefusalException e) {
        if (e instanceof StaleException) {
            say(List.of(Phrase.of("sheets.previewRenewed")));
            startPreview();
        } else {
            super.refuse(e);
        }
    }

    @Override
    protected void finish(SheetReport report) {
        if (!committing) {
            preview.set(
                    ReportView.of(report, managers, presenters, work.context()),
                    report.changes().size() + report.remarks().size());
            return;
        }
        notices.done(Phrase.of("sheets.done", fileName(), report.created(), report.updated()));
        startOver();
        Browser.goTo(Address.of("/" + report.tallies().get(0).table(), work.place()));
    }

    private void startPreview() {
        WorkContext context = work.context();
        SheetOptions options = options();
        preview.clear();
        committing = false;
        start(
                Notation.title(ImportStage.COMPARING),
                (files, progress) -> imports.preview(context, files.get(0), options, progress::accept));
    }

    private SheetOptions options() {
        return new SheetOptions(
                table == null ? null : table.name(),
                FileChoices.orNull(form.getEncoding()),
                mappings.stream().map(MappingForm::chosen).toList(),
                onConflict);
    }
}
