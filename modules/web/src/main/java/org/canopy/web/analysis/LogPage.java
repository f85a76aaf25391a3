package org.canopy.web.analysis;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.can.log.Curve;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.LogFile;
import org.canopy.dto.analysis.LogLine;
import org.canopy.dto.analysis.LogProblem;
import org.canopy.dto.analysis.LogReport;
import org.canopy.dto.analysis.LogSelection;
import org.canopy.dto.analysis.LoggedSignal;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.Content;
import org.canopy.dto.exchange.StreamedFile;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.LogManager;
import org.canopy.web.exchange.FilePage;
import org.canopy.web.exchange.StagedFile;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.ListExport;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.Details;
import org.jspecify.annotations.Nullable;

/** Decodes an uploaded log. The file waits on disk, and is read again for each other selection. */
@Named
@ViewScoped
public class LogPage extends FilePage<LogReport> {
    private static final RecordType<LogSelection> SELECTION = RecordType.of(LogSelection.class);

    private FieldSet fields;
    private Values selection = Values.NONE;
    private @Nullable LogReport report;
    private @Nullable Details details;

    @Inject
    Work work;

    @Inject
    LogManager logs;

    @Inject
    Forms forms;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        work.requireBus();
        fields = forms.fieldSet(SELECTION, SELECTION.fields(), Values.NONE);
    }

    @Override
    @PreDestroy
    public void startOver() {
        super.startOver();
        report = null;
    }

    /** The selection stays, since the next log is mostly of the same question. */
    public void upload() throws IOException {
        if (receive("")) {
            read();
        }
    }

    public void select() {
        fields.submit(Function.identity()).ifPresent(values -> {
            selection = values;
            read();
        });
    }

    /** For what the fields say now, which need not be shown yet. */
    public void download() throws IOException {
        Optional<StreamedFile> csv = fields.submit(
                values -> logs.export(work.context(), work.requireBus().id(), file(), values));
        if (csv.isPresent()) {
            ListExport.send(csv.get());
        }
    }

    public String step() {
        return working() ? "working" : report == null ? "choose" : "report";
    }

    public FieldSet fields() {
        return fields;
    }

    public @Nullable LogReport report() {
        return report;
    }

    public @Nullable Details details() {
        return details;
    }

    public String channels() {
        return String.join(", ", requireNonNull(report).channels());
    }

    public String chartOf(LogReport.Plot plot) {
        return Charts.of(
                plot,
                requireNonNull(report).plots().stream()
                        .flatMap(each -> each.points().stream())
                        .mapToDouble(Curve.Point::seconds)
                        .summaryStatistics(),
                work.context().locale());
    }

    @Override
    protected void finish(LogReport read) {
        Place place = work.place();
        report = read;
        presenters.recount();
        details = new Details(
                presenters,
                List.of(
                        new Details.Tab(Source.Computed.of(LoggedSignal.class, read.signals())
                                .leadingTo(line ->
                                        Address.ofRecord(RecordType.of(SignalDto.class), line.signalId(), place))),
                        new Details.Tab(Source.Computed.of(LogLine.class, read.lines())),
                        new Details.Tab(Source.Computed.of(LogProblem.class, read.problems()))),
                Use.PREVIEW);
    }

    @Override
    protected void refuse(RefusalException e) {
        say(Refusals.explain(SELECTION, e));
        selection = Values.NONE;
    }

    private void read() {
        WorkContext context = work.context();
        long busId = work.requireBus().id();
        LogFile file = file();
        Values chosen = selection;
        say(List.of());
        stream(Phrase.of("log.decoding"), progress -> logs.read(context, busId, file, chosen, progress::accept));
    }

    private LogFile file() {
        StagedFile staged = staged().get(0);
        return new LogFile(staged.name(), Content.of(staged.content().toPath()));
    }
}
