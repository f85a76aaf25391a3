package org.canopy.web.sheets;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.ImportStage;
import org.canopy.dto.exchange.MigrationOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Tally;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.migration.MigrationManager;
import org.canopy.web.exchange.FilePage;
import org.canopy.web.exchange.ImportForm;
import org.canopy.web.frame.Bulky;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.jspecify.annotations.Nullable;

/** Takes a mapping and old databases, shows a dry run, and migrates the tables that the user leaves ticked. */
@Named
@ViewScoped
public class MigrationPage extends FilePage<SheetReport> {
    private final ImportForm form = new ImportForm();
    private List<RecordType<? extends Dto>> tables = List.of();
    private List<String> chosen = List.of();
    private final Bulky<ReportView> result = new Bulky<>();
    private String bus = "";
    private boolean asksForBus;
    private boolean dryRun;
    private long siteId;

    @Inject
    Work work;

    @Inject
    MigrationManager migrations;

    @Inject
    Managers managers;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        siteId = Optional.ofNullable(work.place().siteId())
                .orElseThrow(() -> new NotFoundException(Phrase.of("migrate.noSite")));
        migrations.requireAllowed(work.context(), siteId);
    }

    @Override
    @PreDestroy
    public void startOver() {
        super.startOver();
        tables = List.of();
        chosen = List.of();
        result.clear();
        bus = "";
        asksForBus = false;
    }

    public void upload() throws IOException {
        if (receive("")) {
            run(true);
        }
    }

    public void run(boolean dryRun) {
        if (chosen.isEmpty() && !tables.isEmpty()) {
            say(List.of(Phrase.of("migrate.noTable")));
            return;
        }
        WorkContext context = form.withReason(work.context());
        MigrationOptions options = new MigrationOptions(siteId, dryRun, Set.copyOf(chosen), bus);
        this.dryRun = dryRun;
        say(List.of());
        result.clear();
        start(
                Notation.title(dryRun ? ImportStage.COMPARING : ImportStage.SAVING),
                (files, progress) -> migrations.run(context, files, options, progress::accept));
    }

    public String step() {
        return working() ? "working" : result.get() != null ? "report" : asksForBus ? "name" : "choose";
    }

    public boolean isDryRun() {
        return dryRun;
    }

    public ImportForm form() {
        return form;
    }

    public @Nullable ReportView result() {
        return result.get();
    }

    public List<RecordType<? extends Dto>> tables() {
        return tables;
    }

    public List<String> getChosen() {
        return chosen;
    }

    public void setChosen(@Nullable List<String> chosen) {
        this.chosen = requireNonNullElse(chosen, List.of());
    }

    public String getBus() {
        return bus;
    }

    public void setBus(@Nullable String bus) {
        this.bus = requireNonNullElse(bus, "");
    }

    /** The files stay while the user is asked for the name of their bus. */
    @Override
    protected void refuse(RefusalException e) {
        asksForBus = e.problems().stream()
                .anyMatch(problem -> "bus".equals(problem.field()) || "name".equals(problem.field()));
        if (!asksForBus || !bus.isBlank()) {
            super.refuse(e);
        }
    }

    @Override
    protected void finish(SheetReport report) {
        result.set(
                ReportView.of(report, managers, presenters, work.context()),
                report.changes().size() + report.remarks().size());
        if (tables.isEmpty()) {
            chosen = report.tallies().stream().map(Tally::table).distinct().toList();
            tables = chosen.stream()
                    .<RecordType<? extends Dto>>map(
                            name -> managers.named(name).orElseThrow().type())
                    .toList();
        }
    }
}
