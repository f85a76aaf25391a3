package org.canopy.web.exchange;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.check.Severity;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.history.Action;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.schema.Counts;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** A report as the page shows it. */
public record ImportPreview(
        ImportReport report, DataPresenter changes, DataPresenter remarks, List<ConflictLine> conflicts)
        implements Serializable {

    /** A warning about the file's text, or a finding in its network. */
    @Table(value = "import-remarks", label = "message")
    public record Remark(
            @Nullable Integer line,
            Severity severity,
            @Searched String message) implements Serializable {
        static Remark of(int line, Severity severity, Phrase message, Locale locale) {
            return new Remark(line == 0 ? null : line, severity, message.in(locale));
        }
    }

    static ImportPreview of(ImportReport report, Presenters presenters, WorkContext context) {
        Locale locale = context.locale();
        ComputedList<Remark> remarks = new ComputedList<>(
                RecordType.of(Remark.class),
                Stream.concat(
                                warningsOf(report)
                                        .map(warning ->
                                                Remark.of(warning.line(), Severity.WARNING, warning.message(), locale)),
                                report.findings().stream()
                                        .map(finding -> Remark.of(
                                                finding.line(), finding.severity(), finding.message(), locale)))
                        .toList());
        return new ImportPreview(
                report,
                presenters.create("changes", ChangeLine.sourceOf(report.changes(), context), Use.PREVIEW),
                presenters.create("remarks", Source.Computed.of(Remark.class, Source.Pager.over(remarks)), Use.PREVIEW),
                report.conflicts().stream().map(ConflictLine::new).toList());
    }

    /** About the messages that are added under the ids of others. */
    public List<Phrase> sameIds() {
        return MatrixStep.linesOf(
                report.warnings().stream().filter(ImportPreview::isAboutSameId).toList());
    }

    public int openConflicts() {
        return report.openConflicts().size();
    }

    public long created() {
        return report.count(Action.CREATED);
    }

    public long updated() {
        return report.count(Action.UPDATED);
    }

    public long deleted() {
        return report.count(Action.DELETED);
    }

    /** Such as {@code 3 nodes, 4 messages}. */
    public Phrase deletions() {
        Map<RecordType<?>, Long> counts = new LinkedHashMap<>();
        report.changes().stream()
                .filter(change -> change.action() == Action.DELETED)
                .forEach(change -> counts.merge(RecordType.of(change.table()), 1L, Long::sum));
        return Counts.of(counts);
    }

    public int remarkCount() {
        return (int) warningsOf(report).count() + report.findings().size();
    }

    private static boolean isAboutSameId(Problem warning) {
        return warning.message().key().startsWith("import.sameId.");
    }

    /** That a part is merged has a place of its own on the page. */
    private static Stream<Problem> warningsOf(ImportReport report) {
        return report.warnings().stream()
                .filter(warning -> !warning.message().key().equals("merge.part"));
    }
}
