package org.canopy.web.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.ImportStage;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.SiteImportOptions;
import org.canopy.dto.exchange.SiteImportReport;
import org.canopy.dto.schema.Notation;
import org.canopy.managers.exchange.SiteImportManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Bulky;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;

/** Takes any number of files at a site, shows the bus that each would become, and creates those. */
@Named
@ViewScoped
public class BusImportPage extends FilePage<SiteImportReport> {
    private final ImportForm form = new ImportForm();
    private final Map<String, SiteImportOptions.Choice> choices = new HashMap<>();
    private final Bulky<Preview> preview = new Bulky<>();
    private String mapped = "";
    private boolean committing;

    /** A report with its inputs. */
    public record Preview(SiteImportReport report, List<BusLine> lines, Answers answers) implements Serializable {
        public List<Phrase> warnings() {
            return MatrixStep.linesOf(report.warnings());
        }

        public Phrase asking() {
            return Phrase.of("buses.asking", String.join(", ", report.asking()));
        }

        public boolean hasBuses() {
            return lines.stream().anyMatch(BusLine::isReadable);
        }
    }

    @Inject
    Work work;

    @Inject
    SiteImportManager imports;

    @Inject
    Notices notices;

    @Inject
    MatrixStep matrix;

    @PostConstruct
    void open() {
        if (work.site() != null) {
            imports.requireAllowed(work.context(), siteId(), SiteImportOptions.Mode.CREATE);
        }
    }

    @Override
    @PreDestroy
    public void startOver() {
        super.startOver();
        choices.clear();
        matrix.close();
        preview.clear();
    }

    public void upload() throws IOException {
        if (receive("")) {
            compare();
        }
    }

    /** Makes the preview again, with what the user has chosen. */
    public void compare() {
        run(false);
    }

    public void commit() {
        if (preview().lines().stream().noneMatch(line -> line.isReadable() && line.isWanted())) {
            say(List.of(Phrase.of("buses.noneTicked")));
        } else {
            run(true);
        }
    }

    public void map(BusLine line) throws IOException {
        mapped = line.getBus().source();
        try {
            matrix.open(
                    SiteImportManager.fileOf(uploads(), mapped),
                    FileChoices.orNull(form.getEncoding()),
                    requireNonNull(line.getBus().matrix()));
        } catch (RefusalException e) {
            refuse(e);
        }
    }

    public void leaveMapping() {
        if (matrix.remap()) {
            compare();
        }
    }

    public void cancelMapping() {
        matrix.close();
    }

    public String step() {
        return work.site() == null
                ? "site"
                : working() ? "working" : matrix.isOpen() ? "mapping" : preview.get() != null ? "preview" : "choose";
    }

    public ImportForm form() {
        return form;
    }

    public MatrixStep matrix() {
        return matrix;
    }

    public Preview preview() {
        return preview.require();
    }

    @Override
    protected void finish(SiteImportReport report) {
        if (!committing) {
            preview.set(
                    new Preview(
                            report,
                            report.buses().stream()
                                    .map(bus -> new BusLine(
                                            bus, choices.getOrDefault(bus.source(), SiteImportOptions.Choice.NONE)))
                                    .toList(),
                            new Answers(report.questions(), report.matrix())),
                    report.buses().stream()
                            .mapToInt(bus -> bus.warnings().size())
                            .sum());
            return;
        }
        List<SiteImportReport.Bus> buses = report.imported();
        notices.done(Phrase.of(
                "buses.done", buses.stream().map(SiteImportReport.Bus::name).collect(joining(", "))));
        startOver();
        Browser.goTo(
                buses.size() == 1 ? Address.of("/buses/" + buses.get(0).id()) : Address.of("/buses", work.place()));
    }

    /** New buses build on nothing that others could have changed, so the write need not be the very one that was shown. */
    private void run(boolean commit) {
        MatrixOptions answers = MatrixOptions.NONE;
        if (preview.get() != null) {
            answers = preview().answers().addedTo(answers);
            for (BusLine line : preview().lines()) {
                String source = line.getBus().source();
                choices.put(
                        source,
                        line.choice(matrix.isOpen() && source.equals(mapped) ? matrix.options() : null, commit));
            }
        }
        matrix.close();
        WorkContext context = form.withReason(work.context());
        long siteId = siteId();
        SiteImportOptions options = new SiteImportOptions(
                SiteImportOptions.Mode.CREATE,
                answers,
                FileChoices.orNull(form.getEncoding()),
                FileChoices.orNull(form.getLanguage()),
                Map.copyOf(choices),
                true);
        say(List.of());
        committing = commit;
        start(Notation.title(commit ? ImportStage.SAVING : ImportStage.READING), (files, progress) -> {
            progress.accept(30);
            return commit
                    ? imports.commit(context, siteId, files, options, PreviewToken.NONE)
                    : imports.preview(context, siteId, files, options);
        });
    }

    private long siteId() {
        return requireNonNull(work.site()).id();
    }
}
