package org.canopy.dto.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToLongFunction;
import org.canopy.can.check.Severity;

/** The findings of a bus that nobody has accepted. */
public record FindingCounts(long errors, long warnings, long hints) implements Serializable {
    public static FindingCounts of(List<FindingDto> findings) {
        ToLongFunction<Severity> open = severity -> findings.stream()
                .filter(finding -> !finding.accepted() && finding.severity() == severity)
                .count();
        return new FindingCounts(
                open.applyAsLong(Severity.ERROR), open.applyAsLong(Severity.WARNING), open.applyAsLong(Severity.HINT));
    }

    public FindingCounts plus(FindingCounts more) {
        return new FindingCounts(errors + more.errors, warnings + more.warnings, hints + more.hints);
    }
}
