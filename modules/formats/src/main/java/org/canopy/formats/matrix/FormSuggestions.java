package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.canopy.formats.matrix.MatrixColumn.CYCLE_TIME;
import static org.canopy.formats.matrix.MatrixColumn.DESTINATION_ADDRESS;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.INACTIVE_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.INITIAL_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.INVALID_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.MAXIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.MINIMUM;
import static org.canopy.formats.matrix.MatrixColumn.PGN;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.SOURCE_ADDRESS;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;

/** In which unit, base or way of counting a column is written. Its heading decides, and otherwise its cells. */
record FormSuggestions(MatrixSheet sheet, Map<MatrixColumn, Integer> columns) {
    /** A guess has to be stated. */
    record Suggestion(Form form, boolean guessed) {}

    private static final Pattern HEX_DIGITS = Pattern.compile("(?i)(?=.*[a-f])\\p{XDigit}{1,16}x?");
    private static final Pattern MARKED_HEX = Pattern.compile("(?i)0x.*|\\p{XDigit}+x?h");

    Suggestion of(MatrixColumn column, int index) {
        Heading heading = sheet.heading(index);
        return switch (column) {
            case ID, PGN, SOURCE_ADDRESS, DESTINATION_ADDRESS -> base(column, heading, index);
            case INITIAL_VALUE, INVALID_VALUE, INACTIVE_VALUE -> value(column, heading, index);
            case START_BYTE -> firstByte(index);
            case START_BIT -> bits(index);
            case MESSAGE_LENGTH -> known(unitOfLength(column, heading, index));
            case SIGNAL_LENGTH ->
                !heading.names(Form.BITS) && !heading.names(Form.BYTES) && countsBytes(index)
                        ? new Suggestion(Form.BYTES, true)
                        : known(unitOfLength(column, heading, index));
            case CYCLE_TIME ->
                Sheet.gist(sheet.title(index)).matches("(\\w*frequen(cy|z)|.*频率)")
                        ? new Suggestion(Form.HERTZ, true)
                        : known(named(column, heading));
            case MINIMUM, MAXIMUM -> known(heading.names(Form.HEX) ? Form.HEX : named(column, heading));
            default -> known(named(column, heading));
        };
    }

    private static Form named(MatrixColumn column, Heading heading) {
        return column.forms().stream()
                .filter(heading::names)
                .findFirst()
                .orElse(column.forms().get(0));
    }

    /** Of "Bit Length (Byte)" the brackets count. */
    private Form unitOfLength(MatrixColumn column, Heading heading, int index) {
        String text = sheet.sheet().heading(index);
        return heading.names(Form.BITS) && heading.names(Form.BYTES)
                ? named(column, Heading.of(text.replaceFirst("(?s)^[^(\\[（]*", "")))
                : named(column, heading);
    }

    /** Signals are placed by bytes alone, and each leaves that many before the next. */
    private boolean countsBytes(int index) {
        Integer byteIndex = columns.get(START_BYTE);
        if (byteIndex == null
                || columns.containsKey(START_BIT)
                || sheet.texts(byteIndex).anyMatch(text -> text.matches(".*[.,][1-9].*"))) {
            return false;
        }
        List<SheetRow> placed = rowsWith(byteIndex, index);
        return sheet.texts(index).allMatch(text -> text.matches("[1-8]"))
                && placed.stream().anyMatch(row -> lowest(row, index) < 8)
                && IntStream.range(1, placed.size()).allMatch(at -> {
                    int step = lowest(placed.get(at), byteIndex) - lowest(placed.get(at - 1), byteIndex);
                    return step <= 0 || step >= lowest(placed.get(at - 1), index);
                });
    }

    private Suggestion base(MatrixColumn column, Heading heading, int index) {
        if (heading.names(Form.HEX) || heading.names(Form.DECIMAL)) {
            return known(heading.names(Form.HEX) ? Form.HEX : Form.DECIMAL);
        }
        boolean letters = sheet.texts(index).map(IdCells::tidied).anyMatch(HEX_DIGITS.asMatchPredicate());
        boolean open = column == ID && sheet.texts(index).anyMatch(text -> text.matches("\\d\\d+x?"));
        return new Suggestion(letters ? Form.HEX : Form.DECIMAL, letters || open);
    }

    private Suggestion value(MatrixColumn column, Heading heading, int index) {
        if (heading.names(Form.HEX) || heading.names(Form.PHYSICAL)) {
            return known(heading.names(Form.HEX) ? Form.HEX : Form.PHYSICAL);
        } else if (heading.names(Form.RAW) || heading.names(Form.DECIMAL)) {
            return known(Form.RAW);
        } else if (isCanmatrix()) {
            return known(column == INITIAL_VALUE ? Form.PHYSICAL : Form.RAW);
        }
        List<String> bare = sheet.texts(index)
                .filter(MARKED_HEX.asMatchPredicate().negate())
                .toList();
        if (bare.size() < sheet.texts(index).count()
                || bare.isEmpty()
                || bare.stream().anyMatch(HEX_DIGITS.asMatchPredicate())) {
            return new Suggestion(Form.HEX, bare.stream().anyMatch(text -> text.length() > 1));
        }
        // CANdb++ and Canopy show a start value as a physical one.
        return new Suggestion(column == INITIAL_VALUE ? Form.PHYSICAL : Form.RAW, true);
    }

    private Suggestion firstByte(int index) {
        if (isCanmatrix()) {
            return known(Form.FROM_1);
        } else if (statesCounting(index)) {
            return known(bytesCountFrom1(index) ? Form.FROM_1 : Form.FROM_0);
        }
        Integer bitIndex = columns.get(START_BIT);
        if (bitIndex == null || bits(bitIndex).form().isInByte()) {
            Form form = bytesCountFrom1(index) ? Form.FROM_1 : Form.FROM_0;
            return new Suggestion(form, bitIndex == null || form == Form.FROM_1);
        }
        List<SheetRow> placed = rowsWith(index, bitIndex);
        boolean from1 = !placed.isEmpty()
                && placed.stream().allMatch(row -> lowest(row, index) == lowest(row, bitIndex) / 8 + 1);
        return known(from1 ? Form.FROM_1 : Form.FROM_0);
    }

    private boolean statesCounting(int index) {
        return sheet.heading(index).names(Form.FROM_0) || sheet.heading(index).names(Form.FROM_1);
    }

    private boolean bytesCountFrom1(int index) {
        if (statesCounting(index)) {
            return sheet.heading(index).names(Form.FROM_1);
        }
        Set<Integer> bytes = numbersIn(index, false);
        Set<Integer> bits =
                columns.containsKey(START_BIT) ? numbersIn(requireNonNull(columns.get(START_BIT)), true) : Set.of();
        return !bytes.contains(0)
                && (bytes.contains(1)
                        || bytes.contains(8)
                        || columns.containsKey(MatrixColumn.SPN)
                        || Sheet.gist(sheet.title(index)).contains("inpg")
                        || (bits.contains(8) && !bits.contains(0)));
    }

    private Suggestion bits(int index) {
        Integer byteIndex = columns.get(START_BYTE);
        if (isCanmatrix()) {
            return known(Form.CANMATRIX);
        }
        Set<Integer> bits = numbersIn(index, true);
        boolean noZero = !bits.contains(0);
        boolean inBytes = byteIndex != null && countsInBytes(index, byteIndex, noZero);
        if (statesCounting(index)) {
            boolean from1 = sheet.heading(index).names(Form.FROM_1);
            return known(
                    inBytes ? (from1 ? Form.IN_BYTE_FROM_1 : Form.IN_BYTE_FROM_0) : from1 ? Form.FROM_1 : Form.FROM_0);
        } else if (byteIndex != null && inBytes) {
            boolean from1 = noZero
                    && (bits.contains(8) || (bits.contains(1) && !bits.contains(7) && bytesCountFrom1(byteIndex)));
            return new Suggestion(from1 ? Form.IN_BYTE_FROM_1 : Form.IN_BYTE_FROM_0, true);
        }
        boolean from1 = noZero
                && !columns.containsKey(SIGNAL_ATTRIBUTES)
                && (bits.containsAll(List.of(1, 9, 17)) || wholeBytesBeginAt1(bits))
                && Collections.disjoint(bits, List.of(7, 15, 23));
        return new Suggestion(
                from1 ? Form.FROM_1 : Form.FROM_0,
                from1 || sheet.heading(index).columns().contains(MatrixColumn.OFFSET));
    }

    private boolean wholeBytesBeginAt1(Set<Integer> starts) {
        Integer lengths = columns.get(MatrixColumn.SIGNAL_LENGTH);
        return lengths != null
                && starts.size() > 1
                && starts.stream().allMatch(bit -> bit % 8 == 1)
                && numbersIn(lengths, false).stream().allMatch(length -> length % 8 == 0);
    }

    /** No bit is beyond a byte, and there is a start byte that the signal could not reach otherwise. */
    private boolean countsInBytes(int index, int byteIndex, boolean noZero) {
        List<SheetRow> placed = rowsWith(byteIndex, index);
        int first = bytesCountFrom1(byteIndex) ? 1 : 0;
        boolean from1To8 = noZero && numbersIn(index, true).contains(8);
        return !columns.containsKey(SIGNAL_ATTRIBUTES)
                && !placed.stream().allMatch(row -> lowest(row, byteIndex) == lowest(row, index) / 8)
                && placed.stream().allMatch(row -> lowest(row, index) < (noZero ? 9 : 8))
                && placed.stream()
                        .anyMatch(row -> lowest(row, byteIndex) - first != lowest(row, index) / 8
                                || (from1To8 && first == 1 && lowest(row, index) < 8));
    }

    private boolean isCanmatrix() {
        Integer index = columns.get(START_BIT);
        return index != null && Sheet.gist(sheet.title(index)).equals("signalbitno") && columns.containsKey(START_BYTE);
    }

    private List<SheetRow> rowsWith(int one, int other) {
        return sheet.rows().stream()
                .filter(row -> lowest(row, one) >= 0 && lowest(row, other) >= 0)
                .toList();
    }

    /** Of a byte such as 2.3 only the 2 counts. */
    private Set<Integer> numbersIn(int index, boolean bothEnds) {
        return sheet.texts(index)
                .flatMap(text -> Span.of(text).stream())
                .flatMap(span -> bothEnds ? Stream.of(span.low(), span.high()) : Stream.of(span.low()))
                .collect(toSet());
    }

    private static int lowest(SheetRow row, int index) {
        return Span.of(row.cell(index).text()).map(Span::low).orElse(-1);
    }

    private static Suggestion known(Form form) {
        return new Suggestion(form, false);
    }
}
