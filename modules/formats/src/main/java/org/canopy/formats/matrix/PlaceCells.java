package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.END_BIT;
import static org.canopy.formats.matrix.MatrixColumn.END_BYTE;
import static org.canopy.formats.matrix.MatrixColumn.LSB;
import static org.canopy.formats.matrix.MatrixColumn.MSB;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Limits;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** Reads the cells that say where a row's signal lies. */
record PlaceCells(MatrixRow row, ByteOrder order) {
    /**
     * In bits of the frame, from 0.
     *
     * @param oneBit whether it is given by one bit, which may be either end of a Motorola signal
     * @param length if the place implies one
     */
    record Place(
            int first,
            int last,
            int motorolaStart,
            boolean oneBit,
            @Nullable Integer length) {}

    private static final int MERGED_ROWS = 256;

    /** Empty after a fault. */
    Optional<Place> place() {
        if (row.says(START_BYTE)
                && row.says(END_BYTE)
                && !row.has(SIGNAL_LENGTH)
                && (!row.says(START_BIT) || row.layout().formOf(START_BIT).isInByte())) {
            return end(START_BYTE, START_BIT, 0)
                    .flatMap(from -> end(END_BYTE, END_BIT, 7).map(to -> inFrame(Span.between(from, to))));
        }
        Optional<Span> bits = row.need(START_BIT, cell -> span(cell, START_BIT))
                .map(start -> row.has(SIGNAL_LENGTH)
                        ? start
                        : row.need(
                                        END_BIT,
                                        cell -> Span.between(
                                                start.low(),
                                                span(cell, START_BIT).low()))
                                .orElse(start));
        if (row.says(START_BIT) && !row.layout().formOf(START_BIT).isInByte()) {
            return bits.map(span -> inFrame(span));
        } else if (row.says(START_BYTE) && (row.says(START_BIT) || !row.saysOneOf(List.of(MSB, LSB)))) {
            return row.need(START_BYTE, cell -> span(cell, START_BYTE))
                    .filter(bytes -> bits.isPresent() || !row.says(START_BIT))
                    .map(bytes -> inBytes(bytes, bits.orElse(null)));
        } else if (row.says(START_BIT)) {
            return bits.flatMap(span -> byteAbove().map(bytes -> inBytes(bytes, span)));
        }
        Optional<Integer> most = row.need(MSB, cell -> span(cell, START_BIT).low());
        Optional<Integer> least = row.need(LSB, cell -> span(cell, START_BIT).low());
        if (most.isPresent() && least.isPresent()) {
            return Optional.of(
                    new Place(least.get(), least.get(), most.get(), false, lengthBetween(most.get(), least.get())));
        }
        return least.map(bit -> new Place(bit, bit, bit, true, null))
                .or(() -> most.map(bit -> new Place(bit - lengthIn(row).orElse(1) + 1, bit, bit, false, null)));
    }

    private Optional<Integer> end(MatrixColumn byteColumn, MatrixColumn bitColumn, int usualBit) {
        int bit = row.need(bitColumn, cell -> span(cell, START_BIT).low()).orElse(usualBit);
        return row.need(byteColumn, cell -> 8 * span(cell, START_BYTE).low() + bit);
    }

    /** The cell of a byte may be merged over its signals. */
    private Optional<Span> byteAbove() {
        List<SheetRow> rows = row.layout().sheet().rows();
        Integer index = row.layout().indexOf(START_BYTE);
        int at = Collections.binarySearch(rows, row.row(), Comparator.comparingInt(SheetRow::line));
        Optional<Span> bytes = IntStream.iterate(
                        at, above -> index != null && above >= Math.max(0, at - MERGED_ROWS), above -> above - 1)
                .mapToObj(above ->
                        Span.of(rows.get(above).cell(requireNonNull(index)).text()))
                .flatMap(Optional::stream)
                .findFirst();
        if (bytes.isEmpty()) {
            row.refuse(START_BIT, "matrix.no-byte");
        } else {
            row.warnings().add(row.line(), "matrix.byte-from-above");
        }
        return bytes.map(span -> span.from(row.layout().formOf(START_BYTE).first()))
                .filter(span -> span.low() >= 0);
    }

    private Place inFrame(Span bits) {
        if (!bits.isRange()) {
            return new Place(
                    bits.low(), bits.low(), bits.low(), true, row.has(SIGNAL_LENGTH) ? null : lengthOfOneBit());
        } else if (bits.low() / 8 == bits.high() / 8) {
            return new Place(bits.low(), bits.high(), bits.high(), false, bits.size());
        }
        if (order == ByteOrder.INTEL) {
            return new Place(bits.low(), bits.high(), bits.low(), false, bits.size());
        }
        // A Motorola signal over several bytes is given by its two ends, or by bits that count on from the top of the
        // first byte.
        int byEnds = lengthBetween(bits.low(), bits.high());
        boolean fills = bits.low() % 8 == 0 && bits.high() % 8 == 7;
        Optional<Integer> stated = lengthIn(row);
        boolean counted = stated.map(length -> length != byEnds && (fills || length == bits.size()))
                .orElse(fills || (!row.has(END_BIT) && (bits.low() % 8 == 0 || bits.high() % 8 == 7)));
        Place place = new Place(
                bits.low(), bits.high(), counted ? bits.low() ^ 7 : bits.low(), false, counted ? bits.size() : byEnds);
        if (!fills && (counted || (stated.isEmpty() && !row.has(END_BIT)))) {
            row.warnings()
                    .add(
                            row.line(),
                            "matrix.motorola-range",
                            bits.low() + "-" + bits.high(),
                            counted ? bits.size() : byEnds,
                            place.motorolaStart());
        }
        return place;
    }

    /** Among ranges, or beside its end, a lone bit is a signal of one bit. */
    private @Nullable Integer lengthOfOneBit() {
        Optional<Integer> byEnds =
                bitIn(row, MSB).flatMap(most -> bitIn(row, LSB).map(least -> lengthBetween(most, least)));
        return byEnds.orElse(row.says(END_BIT) || row.layout().hasRanges() ? Integer.valueOf(1) : null);
    }

    private Place inBytes(Span bytes, @Nullable Span bits) {
        int first = 8 * bytes.low();
        int last = 8 * bytes.high();
        if (bits != null && bits.isRange()) {
            Integer length = !bytes.isRange() || bits.size() > 8
                    ? Integer.valueOf(bits.size())
                    : bits.size() == 8 ? Integer.valueOf(8 * bytes.size()) : null;
            return new Place(first + bits.low(), last + bits.high(), first + Math.min(7, bits.high()), false, length);
        }
        Integer bit = bits != null ? Integer.valueOf(bits.low()) : row.has(START_BIT) ? null : bytes.lowBit();
        if (bit != null) {
            Integer length = bits != null && bytes.isRange() && order == ByteOrder.MOTOROLA
                    ? Integer.valueOf(8 * bytes.size())
                    : bytes.isRange() || (bits == null && bytes.highBit() != null)
                            ? Integer.valueOf(last + requireNonNullElse(bytes.highBit(), 7) - first - bit + 1)
                            : row.has(SIGNAL_LENGTH) ? null : lengthOfOneBit();
            return new Place(first + bit, last + bit, first + bit, true, length);
        }
        return new Place(
                first,
                first,
                first + Math.min(8, lengthIn(row).filter(length -> length > 0).orElse(8)) - 1,
                false,
                8 * bytes.size());
    }

    Span span(Cell cell, MatrixColumn column) {
        int first = row.layout().formOf(column).first();
        int most = column == START_BYTE ? Limits.MESSAGE_BYTES : Limits.SIGNAL_BITS;
        boolean pair = column == START_BYTE
                && Cell.trim(cell.text()).matches("\\d+,\\d+")
                && (row.has(START_BIT) || lengthIn(row).equals(Optional.of(Short.SIZE)));
        return Span.of(pair ? Span.asRange(Cell.trim(cell.text())) : cell.text())
                .map(span -> span.from(first))
                .filter(span -> span.low() >= 0 && span.high() <= most)
                .filter(span -> requireNonNullElse(span.lowBit(), 0)
                        < (column == START_BYTE && !row.layout().has(START_BIT) ? 8 : 1))
                .orElseThrow(() -> cell.refusal("matrix.not-a-position", first, most));
    }

    static Optional<Integer> lengthIn(MatrixRow row) {
        if (row.saysOneOf(MatrixColumn.POSITIONS)
                && !row.layout().hasRanges()
                && Stream.of(SIGNAL_LENGTH, END_BIT, END_BYTE, MSB).noneMatch(row::has)) {
            Optional<Integer> width = Words.widthOf(row.word(DATA_TYPE));
            width.ifPresent(bits -> row.warn(DATA_TYPE, "matrix.length-of-type", bits));
            return width;
        }
        return row.need(
                SIGNAL_LENGTH,
                cell -> Quantity.in(cell, row.numbers()).bits(cell, row.layout().formOf(SIGNAL_LENGTH)));
    }

    static Optional<Integer> bitIn(MatrixRow row, MatrixColumn column) {
        return Span.of(row.word(column)).map(Span::low);
    }

    private int lengthBetween(int one, int other) {
        int flip = order == ByteOrder.INTEL ? 0 : 7;
        return Math.abs((one ^ flip) - (other ^ flip)) + 1;
    }
}
