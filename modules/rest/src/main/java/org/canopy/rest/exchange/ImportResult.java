package org.canopy.rest.exchange;

import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.FileFinding;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Receiver;

/** What an import answers. The numbers count records. */
public record ImportResult(
        long created,
        long updated,
        long deleted,
        long unchanged,
        String encoding,
        List<Problem> warnings,
        List<FileFinding> findings,
        long baseRevision,
        String plan,
        List<Phrase> locks,
        List<Receiver> downstream) {
    public static ImportResult of(ImportReport report) {
        return new ImportResult(
                report.count(Action.CREATED),
                report.count(Action.UPDATED),
                report.count(Action.DELETED),
                report.unchanged(),
                report.encoding(),
                report.warnings(),
                report.findings(),
                report.baseRevision(),
                report.plan(),
                report.locks(),
                report.changes().stream()
                        .flatMap(change -> change.downstream().stream())
                        .distinct()
                        .toList());
    }
}
