package org.canopy.formats.matrix;

import static java.util.stream.Collectors.toSet;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.LABEL_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.RANGE;
import static org.canopy.formats.matrix.MatrixColumn.RECEIVERS;
import static org.canopy.formats.matrix.MatrixColumn.SENDERS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;

import java.util.List;
import java.util.Set;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Limits;
import org.canopy.can.network.SignalKey;

/**
 * The rows of a message, and among them those of each signal. The first signal may share the message's row.
 *
 * @param flagged whether the sheet says if the id is extended
 */
record MessageRows(CanId id, boolean flagged, Rows rows, List<Rows> signals) {
    private static final Set<MatrixColumn> ADDED_UP =
            Set.of(ID, MESSAGE_NAME, SENDERS, RECEIVERS, LABELS, LABEL_VALUE, RANGE);

    void check() {
        rows.contradicting(MESSAGE_NAME)
                .forEach(row -> row.refuse(
                        MESSAGE_NAME,
                        "matrix.contradicts",
                        id.toString(),
                        rows.saying(MESSAGE_NAME).line()));
        rows.warnOfContradictions(column -> column.isOfMessage() && !ADDED_UP.contains(column));
        signals.forEach(
                signal -> signal.warnOfContradictions(column -> !column.isOfMessage() && !ADDED_UP.contains(column)));
        if (signals.size() > Limits.SIGNALS_IN_MESSAGE) {
            rows.head()
                    .faults()
                    .add(rows.head().line(), "dbc.too-many-signals", Limits.SIGNALS, Limits.SIGNALS_IN_MESSAGE);
        }
    }

    /** Those that are no signal's. */
    List<MatrixRow> ownRows() {
        Set<Integer> ofSignals = signals.stream()
                .flatMap(signal -> signal.all().stream())
                .map(MatrixRow::line)
                .collect(toSet());
        return rows.all().stream()
                .filter(row -> !ofSignals.contains(row.line()))
                .toList();
    }

    int lineOf(SignalKey signal) {
        return signals.stream()
                .map(Rows::head)
                .filter(row -> KnownNames.lookOf(row.word(SIGNAL_NAME)).equals(KnownNames.lookOf(signal.name())))
                .skip(signal.occurrence())
                .findFirst()
                .orElse(rows.head())
                .line();
    }
}
