package org.canopy.managers.sheets;

import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.RowRemark;

/** A manager has refused a row in a way that spoils the transaction. The import can start again without that row. */
public final class RowRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Map.Entry<List<Object>, List<Problem>> faults;

    RowRefused(String source, int line, RefusalException cause) {
        super(cause);
        faults = Map.entry(
                List.of(source, line),
                cause.problems().isEmpty() ? List.of(new Problem(null, 0, cause.summary())) : cause.problems());
    }

    public InvalidException asRefusal(Phrase summary) {
        return new InvalidException(
                summary,
                faults.getValue().stream()
                        .map(fault -> new RowRemark(
                                        RowRemark.Weight.ERROR,
                                        (String) faults.getKey().get(0),
                                        (Integer) faults.getKey().get(1),
                                        "",
                                        fault.message())
                                .asProblem())
                        .toList());
    }

    /** The source and line of the row, and its faults. */
    Map.Entry<List<Object>, List<Problem>> faults() {
        return faults;
    }
}
