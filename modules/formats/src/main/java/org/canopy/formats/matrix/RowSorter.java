package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;
import static org.canopy.formats.matrix.MatrixColumn.EXTENDED;
import static org.canopy.formats.matrix.MatrixColumn.FRAME_FORMAT;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.LABEL_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.LSB;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXING;
import static org.canopy.formats.matrix.MatrixColumn.SELECTORS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SPN;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;
import static org.canopy.formats.matrix.MatrixColumn.UNIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** Sorts a sheet's rows to their messages and signals. Those of one message need not be adjacent. */
final class RowSorter {
    private static final Pattern GAP = Pattern.compile("(reserved?|reserviert|notused|unused|spare|frei|保留|预留)?\\d*");

    private static final Set<String> TOTAL = Set.of("total", "sum", "summe", "gesamt", "合计", "总计");

    private final Map<CanId, MessageRows> messages = new LinkedHashMap<>();
    private final Map<String, IdCells.Stated> idsByName = new HashMap<>();
    private final Map<List<Object>, Rows> signals = new HashMap<>();
    private @Nullable MessageRows current;
    private @Nullable Rows signal;
    private boolean afterFault;

    private RowSorter() {}

    static List<MessageRows> sort(List<MatrixRow> rows) {
        RowSorter sorter = new RowSorter();
        Map<Integer, IdCells.Stated> ids = new HashMap<>();
        rows.stream()
                .filter(row -> IdCells.saysId(row) && !isTitle(row) && !isTotal(row))
                .forEach(row -> IdCells.read(row).ifPresent(id -> {
                    ids.put(row.line(), id);
                    sorter.idsByName.putIfAbsent(nameIn(row), id);
                }));
        rows.forEach(row -> sorter.take(row, ids.get(row.line())));
        sorter.messages.values().forEach(MessageRows::check);
        return List.copyOf(sorter.messages.values());
    }

    private void take(MatrixRow row, IdCells.@Nullable Stated id) {
        boolean named = !nameIn(row).isEmpty();
        if ((isTitle(row) || isTotal(row))
                && !(named && idsByName.containsKey(nameIn(row)))
                && (IdCells.saysId(row) || !isFurtherLabel(row))) {
            row.warnings().add(row.line(), "matrix.row-ignored");
            return;
        } else if (IdCells.saysId(row)) {
            turnTo(id == null || continues(row, id) ? null : id, row, id == null);
        } else if (named
                && !(current != null
                        && nameIn(current.rows().saying(MESSAGE_NAME)).equals(nameIn(row)))) {
            IdCells.Stated known = idsByName.get(nameIn(row));
            if (known == null) {
                row.refuse(MESSAGE_NAME, "matrix.no-id");
            }
            turnTo(known, row, known == null);
        }
        if (current != null) {
            add(current, row);
        } else if (!afterFault) {
            row.faults().add(row.line(), "matrix.no-message");
        }
    }

    /** A signal's row may repeat the id, and leave out the cells that say which kind it is. */
    private boolean continues(MatrixRow row, IdCells.Stated id) {
        return current != null
                && isSignal(row)
                && !row.saysOneOf(List.of(EXTENDED, FRAME_FORMAT, MESSAGE_TYPE))
                && !id.id().extended()
                && current.id().value() == id.id().value()
                && (nameIn(row).isEmpty()
                        || nameIn(row).equals(nameIn(current.rows().head())));
    }

    private void turnTo(IdCells.@Nullable Stated id, MatrixRow row, boolean fault) {
        MessageRows next = fault ? null : current;
        if (id != null) {
            next = messages.computeIfAbsent(
                    id.id(),
                    first -> new MessageRows(id.id(), id.flagged(), new Rows(new ArrayList<>()), new ArrayList<>()));
        }
        if (messages.size() > Limits.MESSAGES) {
            throw new FormatException(row.line(), Phrase.of("dbc.too-many-messages", Limits.MESSAGES));
        }
        signal = next != null && current != null && next.id().equals(current.id()) ? signal : null;
        current = next;
        afterFault |= fault;
    }

    private void add(MessageRows message, MatrixRow row) {
        message.rows().all().add(row);
        if (row.says(SIGNAL_NAME) || (isSignal(row) && !isGap(row))) {
            signal = signalOf(message, row);
        } else if (isSignal(row)) {
            row.warnings().add(row.line(), "matrix.gap-ignored");
        } else if (isFurtherLabel(row)) {
            requireNonNull(signal).all().add(row);
        } else if (!IdCells.saysId(row) && nameIn(row).isEmpty()) {
            row.warnings().add(row.line(), "matrix.row-ignored");
        }
    }

    /** A signal is repeated for each of its labels, with its position or without. */
    private Rows signalOf(MessageRows message, MatrixRow row) {
        List<Object> key = Stream.<Object>concat(
                        Stream.of(
                                message.id(),
                                row.layout().isCanopys() || !row.layout().hasPositions() ? row.line() : 0),
                        Stream.of(SIGNAL_NAME, START_BYTE, START_BIT, LSB, SIGNAL_LENGTH, MULTIPLEXING, SELECTORS)
                                .map(row::word))
                .toList();
        boolean continued = signal != null
                && row.layout().hasPositions()
                && !row.saysOneOf(MatrixColumn.POSITIONS)
                && signal.head().word(SIGNAL_NAME).equals(row.word(SIGNAL_NAME));
        Rows known = continued ? signal : signals.get(key);
        if (known != null) {
            known.all().add(row);
            return known;
        }
        Rows first = Rows.beginningWith(row);
        signals.put(key, first);
        message.signals().add(first);
        return first;
    }

    private boolean isFurtherLabel(MatrixRow row) {
        return signal != null && row.saysOneOf(List.of(LABELS, LABEL_VALUE));
    }

    private static boolean isSignal(MatrixRow row) {
        return row.says(SIGNAL_NAME) || row.saysOneOf(MatrixColumn.POSITIONS);
    }

    /** Bits without a name, and with nothing else that a signal has. */
    private static boolean isGap(MatrixRow row) {
        return !row.saysOneOf(List.of(LABELS, LABEL_VALUE, SPN))
                && Sheet.gist(row.word(UNIT)).isEmpty()
                && GAP.matcher(Sheet.gist(row.word(SIGNAL_DESCRIPTION))).matches();
    }

    /** A group's title, or a remark: one text, which may be repeated across merged cells. */
    private static boolean isTitle(MatrixRow row) {
        SheetRow cells = row.row();
        return !IdCells.looksLikeId(row)
                && cells.filled()
                                .mapToObj(index -> cells.cell(index).text())
                                .distinct()
                                .limit(2)
                                .count()
                        == 1
                && !(cells.filled().count() == 1
                        && row.says(SIGNAL_NAME)
                        && !row.layout().hasPositions());
    }

    private static boolean isTotal(MatrixRow row) {
        return !IdCells.looksLikeId(row)
                && !row.says(SIGNAL_NAME)
                && TOTAL.contains(Sheet.gist(row.row().cell(0).text()));
    }

    private static String nameIn(MatrixRow row) {
        return KnownNames.lookOf(row.word(MESSAGE_NAME));
    }
}
