package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.LSB;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.MSB;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Message;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/** Reads where signals lie, and knows what the sheet leaves open about that. */
final class Positions {

    private static final int BITS_COMPARED = 512;

    private final MatrixLayout layout;
    private final List<MessageRows> messages;
    private final @Nullable ByteOrder answeredOrder;
    private final Words.@Nullable Order usualOrder;
    private Words.@Nullable End end;
    private @Nullable MatrixRow askingOrder;
    private @Nullable MatrixRow askingEnd;

    Positions(MatrixLayout layout, List<MessageRows> messages, MatrixChoices choices) {
        this.layout = layout;
        this.messages = messages;
        answeredOrder = choices.byteOrder();
        usualOrder = placed()
                .flatMap(row -> statedOrder(row).stream())
                .collect(groupingBy(order -> order, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        askingOrder = usualOrder == null ? placed().findFirst().orElse(null) : null;
        askingEnd = placed().filter(this::leavesEndOpen).findFirst().orElse(null);
        end = Optional.ofNullable(choices.motorolaStartBit()).map(Words.End::of).orElse(null);
        if (askingEnd != null && layout.formOf(START_BIT) == Form.CANMATRIX) {
            end = fittest(
                    end == null
                            ? List.of(Words.End.SEQUENTIAL, Words.End.MOST_SIGNIFICANT, Words.End.LEAST_SIGNIFICANT)
                            : List.of(end, Words.End.SEQUENTIAL));
            askingEnd.warn(START_BIT, "matrix.end-taken", Phrase.of("matrix-end." + Meaning.code(end)));
            askingEnd = null;
        }
    }

    /** Whether the sheet states no byte order, answered or not. */
    boolean lacksByteOrder() {
        return askingOrder != null;
    }

    /** Whether it says only Motorola, answered or not. */
    boolean lacksStartBitConvention() {
        return askingEnd != null;
    }

    /** That under which fewer signals overlap or leave their frame. Most makers give the least significant bit. */
    StartBitConvention likelierConvention() {
        return fittest(List.of(Words.End.LEAST_SIGNIFICANT, Words.End.MOST_SIGNIFICANT)) == Words.End.LEAST_SIGNIFICANT
                ? StartBitConvention.LSB
                : StartBitConvention.MSB;
    }

    @Nullable
    StartBitConvention convention() {
        Words.End used = end != null
                ? end
                : placed().flatMap(row -> toldEnd(row).stream()).findFirst().orElse(null);
        return used == null || used == Words.End.SEQUENTIAL
                ? null
                : used == Words.End.LEAST_SIGNIFICANT ? StartBitConvention.LSB : StartBitConvention.MSB;
    }

    /** Each open question is one fault. */
    void requireAnswers(RowNotes faults) {
        if (askingOrder != null && answeredOrder == null) {
            faults.add(layout.sheet().sheet().headingLine(), "matrix.which-byte-order");
        } else if (askingEnd != null && end == null && askingEnd.says(BYTE_ORDER)) {
            askingEnd.refuse(BYTE_ORDER, "matrix.which-motorola");
        } else if (askingEnd != null && end == null) {
            faults.add(askingEnd.line(), "matrix.which-start-bit");
        }
    }

    /** Empty if the row has no position and there is none to keep, or after a fault. */
    Optional<BitRange> of(MatrixRow row, @Nullable BitRange old) {
        if (!row.saysOneOf(MatrixColumn.POSITIONS)) {
            return Optional.ofNullable(old)
                    .map(bits -> new BitRange(
                            bits.start(),
                            PlaceCells.lengthIn(row).orElse(bits.length()),
                            statedOrder(row).map(Words.Order::order).orElse(bits.byteOrder())));
        }
        row.need(
                BYTE_ORDER,
                cell -> Words.order(cell.text(), layout.headingOf(BYTE_ORDER))
                        .orElseThrow(() -> cell.refusal("csv.not-a-choice", "Intel, Motorola LSB, Motorola MSB")));
        if (statedOrder(row).isEmpty() && usualOrder != null) {
            row.warnings()
                    .add(
                            row.line(),
                            "matrix.order-taken",
                            orderOf(row).order() == ByteOrder.INTEL ? "Intel" : "Motorola");
        } else if (row.word(BYTE_ORDER).matches("[01]") || Words.isBareEnd(row.word(BYTE_ORDER))) {
            row.warn(
                    BYTE_ORDER,
                    "matrix.order-as-digit",
                    orderOf(row).order() == ByteOrder.INTEL ? "Intel" : "Motorola");
        }
        if (old != null
                && MatrixColumn.POSITIONS.stream().filter(row::has).toList().equals(List.of(START_BYTE))
                && row.word(START_BYTE)
                        .equals(String.valueOf(
                                old.firstByte() + layout.formOf(START_BYTE).first()))) {
            return Optional.of(new BitRange(
                    old.start(),
                    PlaceCells.lengthIn(row).orElse(old.length()),
                    orderOf(row).order()));
        }
        Optional<BitRange> bits = bitsIn(row, requireNonNullElse(end, Words.End.MOST_SIGNIFICANT), old);
        bits.ifPresent(found -> check(row, found));
        return bits;
    }

    private void check(MatrixRow row, BitRange bits) {
        if (bits.start() < 0) {
            row.faults().add(row.line(), "matrix.before-first-byte", bits.bit(0), bits.length());
        } else if (row.says(START_BIT) && !layout.formOf(START_BIT).isInByte()) {
            row.read(
                            START_BYTE,
                            cell -> new PlaceCells(row, bits.byteOrder())
                                    .span(cell, START_BYTE)
                                    .low())
                    .filter(stated -> stated < bits.firstByte() || stated > Math.max(bits.firstByte(), bits.lastByte()))
                    .ifPresent(stated -> row.warnings()
                            .add(row.line(), "matrix.other-start-byte", row.word(START_BYTE), row.word(START_BIT)));
        }
        Stream.of(START_BIT, START_BYTE)
                .filter(column -> Span.isDate(row.word(column)))
                .forEach(column -> row.warn(column, "matrix.range-as-date"));
    }

    private Optional<BitRange> bitsIn(MatrixRow row, Words.End otherwise, @Nullable BitRange old) {
        return new PlaceCells(row, orderOf(row).order()).place().flatMap(place -> {
            Optional<Integer> stated = PlaceCells.lengthIn(row);
            Integer length = stated.orElse(
                    place.length() != null || old == null ? place.length() : Integer.valueOf(old.length()));
            if (length == null) {
                if (!row.says(SIGNAL_LENGTH)) {
                    row.faults().add(row.line(), "matrix.no-length");
                }
                return Optional.empty();
            } else if (place.length() != null
                    && place.first() < place.last()
                    && !place.length().equals(length)
                    && length <= Byte.SIZE) {
                row.warn(SIGNAL_LENGTH, "matrix.other-length", place.length());
            }
            if (orderOf(row).order() == ByteOrder.INTEL) {
                return Optional.of(new BitRange(place.first(), length, ByteOrder.INTEL));
            } else if (!place.oneBit()) {
                return Optional.of(new BitRange(place.motorolaStart(), length, ByteOrder.MOTOROLA));
            }
            Words.End taken = toldEnd(row).orElse(otherwise);
            return Optional.of(taken.bits(taken == Words.End.LEAST_SIGNIFICANT ? place.last() : place.first(), length));
        });
    }

    /** In its own column, or by two ends in different bytes. */
    private Optional<Words.Order> statedOrder(MatrixRow row) {
        if (row.says(BYTE_ORDER)) {
            return Words.order(row.word(BYTE_ORDER), layout.headingOf(BYTE_ORDER));
        }
        return PlaceCells.bitIn(row, MSB)
                .flatMap(most -> PlaceCells.bitIn(row, LSB)
                        .filter(least -> least / 8 != most / 8)
                        .map(least -> new Words.Order(least < most ? ByteOrder.INTEL : ByteOrder.MOTOROLA, null)));
    }

    private Words.Order orderOf(MatrixRow row) {
        return statedOrder(row)
                .orElseGet(() -> answeredOrder != null
                        ? new Words.Order(answeredOrder, null)
                        : requireNonNullElse(usualOrder, new Words.Order(ByteOrder.INTEL, null)));
    }

    /** By the byte order's word, the columns for the two ends, or a heading such as "Start Bit (LSB)". */
    private Optional<Words.End> toldEnd(MatrixRow row) {
        Optional<Integer> start = PlaceCells.bitIn(row, START_BIT)
                .map(bit -> layout.formOf(START_BIT).isInByte()
                        ? bit
                                + 8
                                        * (PlaceCells.bitIn(row, START_BYTE).orElse(0)
                                                - layout.formOf(START_BYTE).first())
                        : bit);
        String heading = layout.headingOf(START_BIT).toLowerCase(Locale.ROOT);
        boolean least =
                start.isEmpty() ? row.says(LSB) : start.equals(PlaceCells.bitIn(row, LSB)) || heading.contains("lsb");
        boolean most = start.isPresent() && (start.equals(PlaceCells.bitIn(row, MSB)) || heading.contains("msb"));
        return Optional.ofNullable(orderOf(row).end())
                .or(() -> least == most
                        ? Optional.empty()
                        : Optional.of(least ? Words.End.LEAST_SIGNIFICANT : Words.End.MOST_SIGNIFICANT));
    }

    private boolean leavesEndOpen(MatrixRow row) {
        return orderOf(row).order() == ByteOrder.MOTOROLA
                && toldEnd(row).isEmpty()
                && !bitsIn(row, Words.End.MOST_SIGNIFICANT, null)
                        .equals(bitsIn(
                                row,
                                layout.formOf(START_BIT) == Form.CANMATRIX
                                        ? Words.End.SEQUENTIAL
                                        : Words.End.LEAST_SIGNIFICANT,
                                null));
    }

    private Words.End fittest(List<Words.End> ends) {
        return Collections.min(
                ends,
                Comparator.comparingInt(candidate -> messages.stream()
                        .mapToInt(message -> misfits(message, candidate))
                        .sum()));
    }

    private int misfits(MessageRows message, Words.End candidate) {
        int bytes = PlaceCells.bitIn(message.rows().saying(MESSAGE_LENGTH), MESSAGE_LENGTH)
                .orElse(Message.CLASSIC_LENGTH);
        BitSet taken = new BitSet();
        int misfits = 0;
        for (Rows signal : message.signals()) {
            BitRange bits = signal.head().saysOneOf(MatrixColumn.POSITIONS)
                    ? bitsIn(signal.head(), candidate, null).orElse(null)
                    : null;
            if (bits != null && bits.length() <= BITS_COMPARED) {
                BitSet own = new BitSet();
                IntStream.range(0, bits.length())
                        .map(bits::bit)
                        .filter(bit -> bit >= 0)
                        .forEach(own::set);
                misfits += (bits.start() < 0 ? BITS_COMPARED : 0)
                        + (bits.fitsIn(bytes) ? 0 : 1)
                        + (own.intersects(taken) ? 1 : 0);
                taken.or(own);
            }
        }
        return misfits;
    }

    private Stream<MatrixRow> placed() {
        return messages.stream()
                .flatMap(message -> message.signals().stream())
                .map(Rows::head)
                .filter(row -> row.saysOneOf(MatrixColumn.POSITIONS));
    }
}
