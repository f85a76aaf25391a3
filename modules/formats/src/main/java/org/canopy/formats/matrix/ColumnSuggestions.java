package org.canopy.formats.matrix;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.DESTINATION_ADDRESS;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR;
import static org.canopy.formats.matrix.MatrixColumn.FRAME_FORMAT;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.LABEL_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.LSB;
import static org.canopy.formats.matrix.MatrixColumn.MAXIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.MINIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MSB;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXING;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXOR;
import static org.canopy.formats.matrix.MatrixColumn.NODE;
import static org.canopy.formats.matrix.MatrixColumn.PGN;
import static org.canopy.formats.matrix.MatrixColumn.RANGE;
import static org.canopy.formats.matrix.MatrixColumn.RECEIVERS;
import static org.canopy.formats.matrix.MatrixColumn.SENDERS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNED;
import static org.canopy.formats.matrix.MatrixColumn.SOURCE_ADDRESS;
import static org.canopy.formats.matrix.MatrixColumn.SPN;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;

/** Which column of a sheet is what: by its heading, and where that does not tell, by its cells. */
final class ColumnSuggestions {
    private static final Pattern HEX_ID = Pattern.compile("(?i)0x\\p{XDigit}{3,8}x?|\\p{XDigit}{3,8}x?h");
    private static final Pattern LABEL = Pattern.compile("(?is)(0x\\p{XDigit}+|\\d+) *[=:：-] *\\D.*");
    private static final Pattern NO_NODE = Pattern.compile("(?i).*[.(（\\[].*|(column|spalte|列|unnamed\\W*) ?\\d+"
            + "|.*(value|time|wert|zeit|version|date|datum|author|change|status|值|时间|版本).*");

    /** Marks under these say something else than who sends and receives. */
    private static final Pattern OTHER_MARKS = Pattern.compile(
            "(?i)(data|byte|bit) ?\\d+|.*(direction|richtung|方向|relevant|checked|geprüft|review|approved|implemented|tested|mandatory|optional).*|used");

    /** A more exact heading goes before them, wherever it stands. */
    private static final Set<String> VAGUE = Set.of(
            "id", "position", "start", "precision", "parameter", "function", "remark", "note", "备注", "source", "rate");

    /** Their headings may also be a node's name, or stand above the nodes. */
    private static final Set<MatrixColumn> LIKE_NODES =
            Set.of(SENDERS, RECEIVERS, SOURCE_ADDRESS, DESTINATION_ADDRESS, PGN, SPN, MSB, LSB);

    private final MatrixSheet sheet;
    private final Map<Integer, MatrixColumn> chosen;
    private final Set<Integer> open = new TreeSet<>();
    private final Set<Integer> suggested;
    private final Set<Integer> vague;

    private ColumnSuggestions(MatrixSheet sheet, Map<Integer, MatrixColumn> given, Set<Integer> settled) {
        this.sheet = sheet;
        chosen = new TreeMap<>(given);
        IntStream.range(0, sheet.width())
                .filter(index -> !settled.contains(index))
                .forEach(open::add);
        suggested = Set.copyOf(open);
        vague = open.stream()
                .filter(index -> VAGUE.contains(Sheet.gist(sheet.title(index))))
                .collect(toSet());
    }

    /** The settled columns keep what is given for them, which may be nothing. */
    static Map<Integer, MatrixColumn> of(MatrixSheet sheet, Map<Integer, MatrixColumn> given, Set<Integer> settled) {
        ColumnSuggestions columns = new ColumnSuggestions(sheet, given, settled);
        columns.nodesOfAnExport();
        columns.forOpen(columns::byHeading, index -> !columns.isRawLimit(index));
        columns.forOpen(columns::byHeading, columns::isRawLimit);
        columns.forOpen(columns::markedNode, index -> true);
        columns.forOpen(columns::ownerThatCellsShow, index -> true);
        columns.forOpen(columns::likeliestOwner, index -> true);
        columns.forOpen(columns::byCells, index -> true);
        columns.offsetAsPosition();
        columns.idleNodes();
        return columns.chosen;
    }

    private void forOpen(IntFunction<Optional<MatrixColumn>> suggestion, IntPredicate which) {
        for (int index :
                open.stream().sorted(Comparator.comparing(vague::contains)).toList()) {
            if (which.test(index)) {
                suggestion.apply(index).filter(this::isFree).ifPresent(column -> choose(index, column));
            }
        }
    }

    private void choose(int index, MatrixColumn column) {
        chosen.put(index, column);
        open.remove(index);
    }

    private boolean isFree(MatrixColumn column) {
        return column == NODE || !chosen.containsValue(column);
    }

    /** In Canopy's own layout they come last, and may have any name. */
    private void nodesOfAnExport() {
        open.stream()
                .filter(index -> sheet.heading(index).columns().equals(List.of(SIGNAL_ATTRIBUTES)))
                .findFirst()
                .ifPresent(last -> forOpen(
                        index -> Optional.of(NODE),
                        index -> index > last && !sheet.title(index).isEmpty() && (isMarked(index) || isEmpty(index))));
    }

    /** The physical one goes before it. */
    private boolean isRawLimit(int index) {
        Heading heading = sheet.heading(index);
        return (heading.names(Form.HEX) || heading.names(Form.RAW))
                && (heading.columns().contains(MINIMUM) || heading.columns().contains(MAXIMUM));
    }

    private Optional<MatrixColumn> byHeading(int index) {
        List<MatrixColumn> columns = sheet.heading(index).columns();
        if (columns.size() != 1 || (LIKE_NODES.contains(columns.get(0)) && isMarked(index))) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (columns.get(0)) {
                    case DATA_TYPE -> hasOnlySigns(index) ? SIGNED : DATA_TYPE;
                    case MULTIPLEXOR ->
                        sheet.texts(index).anyMatch(text -> text.matches("m\\d+M?")) ? MULTIPLEXING : MULTIPLEXOR;
                    case LABEL_VALUE ->
                        sheet.mostly(index, LABEL.asMatchPredicate())
                                ? LABELS
                                : hasLabelTexts(index) ? LABEL_VALUE : null;
                    // Under that heading some give what one step is worth.
                    case LSB -> sheet.texts(index).anyMatch(text -> text.matches("\\d*[.,]\\d*[1-9].*")) ? FACTOR : LSB;
                    // A running number, beside the id.
                    case ID -> !sheet.mostly(index, HEX_ID.asMatchPredicate()) && hasHexIdAfter(index) ? null : ID;
                    default -> columns.get(0);
                });
    }

    private boolean hasHexIdAfter(int index) {
        return open.stream()
                .anyMatch(other -> other > index
                        && sheet.heading(other).columns().contains(ID)
                        && sheet.mostly(other, HEX_ID.asMatchPredicate()));
    }

    private boolean hasLabelTexts(int index) {
        return !isEmpty(index)
                && index + 1 < sheet.width()
                && !Collections.disjoint(
                        sheet.heading(index + 1).columns(), List.of(LABELS, RANGE, SIGNAL_DESCRIPTION));
    }

    private Optional<MatrixColumn> markedNode(int index) {
        boolean ownWords = sheet.heading(index).columns().stream()
                .anyMatch(column -> !LIKE_NODES.contains(column) && isFree(column));
        return Optional.of(NODE)
                .filter(node -> !sheet.title(index).isEmpty()
                        && !ownWords
                        && !OTHER_MARKS.matcher(sheet.title(index)).matches()
                        && isMarked(index));
    }

    /** For a bare heading such as Name or Length. */
    private Optional<MatrixColumn> ownerThatCellsShow(int index) {
        Heading heading = sheet.heading(index);
        List<MatrixColumn> columns = heading.columns();
        if (columns.size() < 2) {
            return Optional.empty();
        } else if (columns.contains(SIGNAL_DESCRIPTION) && chosen.get(index - 1) == LABEL_VALUE) {
            return Optional.of(LABELS);
        } else if (MatrixColumn.POSITIONS.contains(columns.get(0))) {
            // Bits or Bytes: which ones, or how many.
            boolean ranges = sheet.texts(index)
                    .anyMatch(text -> Span.of(text).filter(Span::isRange).isPresent());
            boolean otherLength = !isFree(columns.get(1))
                    || open.stream()
                            .anyMatch(other -> other != index
                                    && sheet.heading(other).columns().contains(columns.get(1)));
            return Optional.of(columns.get(isFree(columns.get(0)) && (ranges || otherLength) ? 0 : 1));
        } else if (columns.contains(DATA_TYPE)) {
            return byCells(index).or(() -> Optional.of(MESSAGE_TYPE).filter(type -> !variesInAMessage(index)));
        } else if (variesInAMessage(index) || (heading.names(Form.BITS) && isFree(SIGNAL_LENGTH) && !hasRival(index))) {
            return ofOwner(columns, false);
        }
        boolean needed = (columns.contains(SIGNAL_NAME) || columns.contains(SIGNAL_LENGTH))
                && isFree(columns.get(0))
                && MatrixColumn.POSITIONS.stream().anyMatch(chosen::containsValue)
                && !hasRival(index);
        return heading.names(Form.BYTES) || (!needed && !isEmpty(index) && isOnlyWhereMessagesBegin(index))
                ? ofOwner(columns, true)
                : Optional.empty();
    }

    /** Of two that nothing tells apart, the left one is the message's. */
    private Optional<MatrixColumn> likeliestOwner(int index) {
        List<MatrixColumn> columns = sheet.heading(index).columns();
        if (columns.size() < 2 || columns.contains(DATA_TYPE)) {
            return Optional.empty();
        }
        boolean text = columns.contains(SIGNAL_DESCRIPTION);
        List<MatrixColumn> free = columns.stream()
                .filter(column -> isFree(column) && !(column.isOfMessage() && (text || variesInAMessage(index))))
                .toList();
        return free.size() > 1 && hasRival(index) && !sheet.heading(index).names(Form.BITS)
                ? ofOwner(free, true)
                : free.stream().findFirst();
    }

    private Optional<MatrixColumn> byCells(int index) {
        MatrixColumn column = null;
        if (sheet.mostly(index, text -> text.length() > 2 && Words.order(text).isPresent())) {
            column = BYTE_ORDER;
        } else if (sheet.mostly(
                index, text -> text.length() > 1 && Words.dataType(text).isPresent())) {
            column = DATA_TYPE;
        } else if (hasOnlySigns(index)) {
            column = SIGNED;
        } else if (sheet.mostly(index, text -> Words.frameKind(text).isPresent())) {
            column = FRAME_FORMAT;
        } else if (sheet.mostly(index, LABEL.asMatchPredicate())) {
            column = LABELS;
        } else if (isFree(PGN) && sheet.mostly(index, HEX_ID.asMatchPredicate())) {
            column = ID;
        }
        return Optional.ofNullable(column);
    }

    /** Where nothing else gives the bit, an offset that stands before the length does. */
    private void offsetAsPosition() {
        if (isFree(START_BIT) && isFree(LSB) && isFree(MSB)) {
            chosen.replaceAll((index, column) -> column == MatrixColumn.OFFSET
                            && suggested.contains(index)
                            && chosen.get(index + 1) == SIGNAL_LENGTH
                            && sheet.texts(index)
                                    .allMatch(text -> text.matches(isFree(START_BYTE) ? "\\d{1,3}" : "[0-7]"))
                            && !sheet.texts(index).allMatch("0"::equals)
                    ? START_BIT
                    : column);
        }
    }

    /** An empty column is a node's if it stands beside one, or right of all that are known. */
    private void idleNodes() {
        int lastKnown = chosen.entrySet().stream()
                .filter(column -> column.getValue() != NODE)
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(Integer.MAX_VALUE);
        List<Integer> idle = open.stream()
                .filter(index -> !sheet.title(index).isEmpty()
                        && sheet.heading(index).columns().isEmpty()
                        && !NO_NODE.matcher(sheet.title(index)).matches()
                        && !OTHER_MARKS.matcher(sheet.title(index)).matches()
                        && isEmpty(index))
                .collect(toCollection(ArrayList::new));
        for (int side : new int[] {-1, 1}) {
            idle.stream()
                    .filter(index -> index > lastKnown || chosen.get(index + side) == NODE)
                    .forEachOrdered(index -> choose(index, NODE));
            Collections.reverse(idle);
        }
    }

    private boolean hasRival(int index) {
        return open.stream()
                .anyMatch(other -> other != index
                        && sheet.heading(other)
                                .columns()
                                .equals(sheet.heading(index).columns()));
    }

    /** Whether the signals of one message differ in it. */
    private boolean variesInAMessage(int index) {
        Map<String, String> byMessage = new HashMap<>();
        String message = "";
        for (SheetRow row : sheet.rows()) {
            message = idIn(row).isEmpty() ? message : idIn(row);
            String text = Cell.trim(row.cell(index).text());
            if (!text.isEmpty()
                    && isSignal(row)
                    && !byMessage.computeIfAbsent(message, first -> text).equals(text)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is filled in messages' own rows, and in no row that is only a signal's. */
    private boolean isOnlyWhereMessagesBegin(int index) {
        List<SheetRow> filled =
                sheet.rows().stream().filter(row -> !row.cell(index).isBlank()).toList();
        return filled.stream().anyMatch(row -> !idIn(row).isEmpty() && !isSignal(row))
                && filled.stream().noneMatch(row -> idIn(row).isEmpty() && isSignal(row));
    }

    private String idIn(SheetRow row) {
        return textIn(row, List.of(ID, PGN));
    }

    private boolean isSignal(SheetRow row) {
        return !textIn(row, List.of(SIGNAL_NAME, START_BIT, START_BYTE, LSB)).isEmpty();
    }

    private String textIn(SheetRow row, List<MatrixColumn> columns) {
        return chosen.entrySet().stream()
                .filter(column -> columns.contains(column.getValue()))
                .map(column -> Cell.trim(row.cell(column.getKey()).text()))
                .collect(joining());
    }

    private boolean hasOnlySigns(int index) {
        return !isEmpty(index) && sheet.texts(index).allMatch("+"::equals);
    }

    private boolean isMarked(int index) {
        List<String> first = sheet.texts(index).limit(500).toList();
        return !first.isEmpty()
                && 2
                                * first.stream()
                                        .filter(text -> Words.mark(text).isPresent())
                                        .count()
                        >= first.size();
    }

    private boolean isEmpty(int index) {
        return sheet.texts(index).findAny().isEmpty();
    }

    private static Optional<MatrixColumn> ofOwner(List<MatrixColumn> columns, boolean message) {
        return columns.stream()
                .filter(column -> column.isOfMessage() == message)
                .findFirst();
    }
}
