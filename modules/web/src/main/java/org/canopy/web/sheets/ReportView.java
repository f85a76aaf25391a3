package org.canopy.web.sheets;

import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Tally;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.managers.generic.Managers;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** The report of an import of tables or of a migration, as a page shows it. */
public record ReportView(SheetReport report, DataPresenter tallies, DataPresenter remarks, DataPresenter changes)
        implements Serializable {
    /** A {@link RowRemark} in the user's words. */
    @Table(value = "row-remarks", label = "message")
    public record RemarkLine(
            RowRemark.Weight weight,
            @Searched String source,
            @Nullable Integer row,
            @Searched String column,
            @Searched String message)
            implements Serializable {}

    static ReportView of(SheetReport report, Managers managers, Presenters presenters, WorkContext context) {
        Locale locale = context.locale();
        Function<Tally, RecordType<?>> tableOf =
                tally -> managers.named(tally.table()).orElseThrow().type();
        Map<String, RecordType<?>> tables =
                report.tallies().stream().collect(toMap(Tally::source, tableOf, (first, second) -> first));
        List<RemarkLine> remarks = report.remarks().stream()
                .map(remark -> new RemarkLine(
                        remark.weight(),
                        remark.source(),
                        remark.line(),
                        Optional.ofNullable(tables.get(remark.source()))
                                .flatMap(table -> table.findField(remark.field()))
                                .map(field -> field.title().in(locale))
                                .orElse(""),
                        remark.message().in(locale)))
                .toList();
        List<Tally> tallies = report.tallies().stream()
                .map(tally -> RecordType.of(Tally.class)
                        .with(tally, "table", tableOf.apply(tally).title().in(locale)))
                .toList();
        Source.Computed<RemarkLine> remarkSource = Source.Computed.of(RemarkLine.class, remarks);
        return new ReportView(
                report,
                presenters.create("tallies", Source.Computed.of(Tally.class, tallies), Use.PREVIEW),
                presenters.create(
                        "remarks",
                        remarks.stream().allMatch(line -> line.source().isEmpty())
                                ? remarkSource.fixing("source")
                                : remarkSource,
                        Use.PREVIEW),
                presenters.create("changes", ChangeLine.sourceOf(report.changes(), context), Use.PREVIEW));
    }

    public boolean hasErrors() {
        return report.remarks().stream().anyMatch(remark -> remark.weight() == RowRemark.Weight.ERROR);
    }

    public boolean hasConflicts() {
        return report.remarks().stream().anyMatch(remark -> remark.weight() == RowRemark.Weight.CONFLICT);
    }

    public boolean changesSomething() {
        return report.created() + report.updated() > 0;
    }
}
