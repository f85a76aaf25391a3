package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.SignalKey;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Sheet;

/**
 * A message's row, and the rows of its signals. The first signal may share the message's row.
 *
 * @param flagged whether the sheet says if the id is extended, which otherwise follows from its size
 */
record MessageRows(CanId id, boolean flagged, MatrixRow head, List<MatrixRow> signals) {
    private static final Pattern BARE_HEX = Pattern.compile("\\p{XDigit}+x?");

    /** The message cells of a signal's row may be empty, merged or repeated. */
    static List<MessageRows> of(Stream<MatrixRow> rows) {
        Map<CanId, MessageRows> all = new LinkedHashMap<>();
        Optional<MessageRows> current = Optional.empty();
        boolean started = false;
        for (MatrixRow row : (Iterable<MatrixRow>) rows::iterator) {
            row.checkMarks();
            if (row.says(MatrixColumn.ID)) {
                started = true;
                current = startedBy(row).map(message -> all.computeIfAbsent(message.id, id -> message));
            }
            if (current.isPresent()) {
                current.get().add(row);
            } else if (!started) {
                row.faults().add(row.line(), "matrix.no-message");
            }
        }
        return List.copyOf(all.values());
    }

    private static Optional<MessageRows> startedBy(MatrixRow row) {
        boolean hex = Sheet.gist(row.sheet()
                        .headings()
                        .get(requireNonNull(row.layout().columns().get(MatrixColumn.ID))))
                .contains("hex");
        return row.read(MatrixColumn.ID, cell -> {
            String text = Cell.trim(cell.text());
            CanId id = (hex && BARE_HEX.matcher(text).matches()
                            ? new Cell(cell.line(), cell.column(), "0x" + text)
                            : cell)
                    .canId();
            boolean extended = id.extended()
                    || row.read(MatrixColumn.EXTENDED, false, Cell::flag).orElse(id.value() > CanId.MAX_STANDARD);
            return new MessageRows(
                    new CanId(id.value(), extended),
                    id.extended() || row.has(MatrixColumn.EXTENDED),
                    row,
                    new ArrayList<>());
        });
    }

    private void add(MatrixRow row) {
        for (MatrixColumn column : MatrixColumn.values()) {
            if (column.isOfMessage()
                    && column != MatrixColumn.ID
                    && row.says(column)
                    && !Cell.trim(row.raw(column).text())
                            .equals(Cell.trim(head.raw(column).text()))) {
                row.read(column, cell -> {
                    throw cell.refusal("matrix.contradicts", id.toString(), head.line());
                });
            }
        }
        if (row.says(MatrixColumn.SIGNAL_NAME)) {
            signals.add(row);
        } else if (row.says(MatrixColumn.START_BIT) || row.says(MatrixColumn.SIGNAL_LENGTH)) {
            row.faults().add(row.line(), "matrix.no-signal-name");
        } else if (!row.says(MatrixColumn.ID)) {
            row.warnings().add(row.line(), "matrix.row-ignored");
        }
    }

    Map<SignalKey, MatrixRow> bySignal() {
        Map<String, Integer> seen = new HashMap<>();
        Map<SignalKey, MatrixRow> rows = new LinkedHashMap<>();
        for (MatrixRow row : signals) {
            String name = Cell.trim(row.raw(MatrixColumn.SIGNAL_NAME).text());
            rows.put(new SignalKey(name, seen.merge(name, 1, Integer::sum) - 1), row);
        }
        return rows;
    }

    Set<String> senders() {
        return Stream.concat(Stream.of(head), signals.stream())
                .flatMap(row -> row.nodesMarked(MatrixLayout.SENDS).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Those that only the message's own row names. They receive all of its signals. */
    List<String> wholeReceivers() {
        List<String> nodes = new ArrayList<>(head.nodesMarked(MatrixLayout.RECEIVES));
        signals.forEach(row -> nodes.removeAll(row.nodesMarked(MatrixLayout.RECEIVES)));
        return nodes;
    }
}
