package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.CYCLE_TIME;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.DESTINATION_ADDRESS;
import static org.canopy.formats.matrix.MatrixColumn.END_BIT;
import static org.canopy.formats.matrix.MatrixColumn.END_BYTE;
import static org.canopy.formats.matrix.MatrixColumn.EXTENDED;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR_AND_UNIT;
import static org.canopy.formats.matrix.MatrixColumn.FD;
import static org.canopy.formats.matrix.MatrixColumn.FRAME_FORMAT;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.LSB;
import static org.canopy.formats.matrix.MatrixColumn.MAIN_SENDER;
import static org.canopy.formats.matrix.MatrixColumn.MAXIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.MINIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MSB;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXING;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXOR;
import static org.canopy.formats.matrix.MatrixColumn.NODE;
import static org.canopy.formats.matrix.MatrixColumn.OFFSET;
import static org.canopy.formats.matrix.MatrixColumn.PGN;
import static org.canopy.formats.matrix.MatrixColumn.PRIORITY;
import static org.canopy.formats.matrix.MatrixColumn.RANGE;
import static org.canopy.formats.matrix.MatrixColumn.RECEIVERS;
import static org.canopy.formats.matrix.MatrixColumn.SELECTORS;
import static org.canopy.formats.matrix.MatrixColumn.SENDERS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNED;
import static org.canopy.formats.matrix.MatrixColumn.SOURCE_ADDRESS;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;
import static org.canopy.formats.matrix.MatrixColumn.UNIT;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueText;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.SheetCell;

/** Messages and signals as cells, in the forms and words of a layout. */
final class CellSpelling {
    private final MatrixProfile layout;
    private final Attributes attributes;
    private final Map<MatrixColumn, MatrixProfile.Column> columns = new EnumMap<>(MatrixColumn.class);

    CellSpelling(MatrixProfile layout, Attributes attributes) {
        this.layout = layout;
        this.attributes = attributes;
        layout.columns().stream()
                .filter(column -> column.meaning() != null)
                .forEach(column -> columns.put(requireNonNull(column.meaning()).column(), column));
    }

    /** What a reader assumes where a layout has no column. */
    static Map<MatrixColumn, SheetCell> usualFor(Message message) {
        return Map.of(
                MESSAGE_LENGTH,
                SheetCell.of(Message.CLASSIC_LENGTH),
                FD,
                SheetCell.of(message.length() > Message.CLASSIC_LENGTH ? "x" : ""));
    }

    Map<MatrixColumn, SheetCell> usualFor(Signal signal) {
        return Map.of(
                BYTE_ORDER, signal.bits().byteOrder() == layout.byteOrder() ? orderOf(signal.bits()) : SheetCell.EMPTY,
                DATA_TYPE, SheetCell.of("Unsigned"),
                FACTOR, SheetCell.of(1),
                OFFSET, SheetCell.of(0),
                MAXIMUM, SheetCell.of(0));
    }

    Map<MatrixColumn, SheetCell> of(Message message) {
        Map<MatrixColumn, SheetCell> cells = new EnumMap<>(MatrixColumn.class);
        CanId id = message.id();
        cells.put(MESSAGE_NAME, SheetCell.of(message.name()));
        boolean marked = id.extended()
                && !has(EXTENDED)
                && !has(FRAME_FORMAT)
                && (id.value() <= CanId.MAX_STANDARD || wordsOf(ID).stream().anyMatch(word -> word.matches("(?i).*h")));
        cells.put(ID, number(ID, id.value(), marked ? "x" : ""));
        cells.put(
                CYCLE_TIME,
                message.cycleTimeMs() == null ? SheetCell.EMPTY : SheetCell.of(timeOf(message.cycleTimeMs())));
        cells.put(
                MESSAGE_LENGTH,
                SheetCell.of((layout.formOf(MESSAGE_LENGTH) == Form.BITS ? 8L : 1L) * message.length()));
        cells.put(EXTENDED, flag(EXTENDED, id.extended()));
        cells.put(FD, flag(FD, message.fd()));
        cells.put(FRAME_FORMAT, kindOf(message, FRAME_FORMAT));
        cells.put(MESSAGE_DESCRIPTION, SheetCell.of(message.description()));
        cells.put(SENDERS, SheetCell.of(String.join(", ", message.senders())));
        cells.put(
                MAIN_SENDER,
                SheetCell.of(message.senders().size() > 1 ? message.senders().get(0) : ""));
        cells.put(MESSAGE_SHORT_NAME, SheetCell.of(requireNonNullElse(message.shortName(), "")));
        cells.put(
                MESSAGE_GROUPS,
                SheetCell.of(message.signalGroups().stream().map(ValueText::of).collect(joining("\n"))));
        J1939Id.in(id).ifPresent(parts -> {
            cells.put(PGN, number(PGN, parts.pgn(), ""));
            cells.put(PRIORITY, SheetCell.of(parts.priority()));
            cells.put(SOURCE_ADDRESS, number(SOURCE_ADDRESS, parts.source(), ""));
            cells.put(
                    DESTINATION_ADDRESS,
                    parts.destination() == null
                            ? SheetCell.EMPTY
                            : number(DESTINATION_ADDRESS, parts.destination(), ""));
        });
        attributes.write(
                AttributeOwner.MESSAGE,
                message.attributes(),
                layout,
                cells,
                (column, number) -> Optional.of(SheetCell.of(number)));
        if (wordsOf(MESSAGE_TYPE).stream()
                .anyMatch(word -> Words.frameKind(word).isPresent())) {
            cells.put(MESSAGE_TYPE, kindOf(message, MESSAGE_TYPE));
        }
        return cells;
    }

    Map<MatrixColumn, SheetCell> of(Signal signal) {
        Map<MatrixColumn, SheetCell> cells = new EnumMap<>(MatrixColumn.class);
        cells.put(SIGNAL_NAME, SheetCell.of(signal.name()));
        cells.put(SIGNAL_DESCRIPTION, SheetCell.of(signal.description()));
        putPlace(signal.bits(), cells);
        Words.DataType type = new Words.DataType(signal.signed(), signal.valueType());
        // A word such as uint8 would state a wrong width.
        cells.put(
                DATA_TYPE,
                word(
                        DATA_TYPE,
                        text -> Words.dataType(text)
                                .filter(any ->
                                        !text.matches("(?i).*(\\d|short|long|char|word|byte).*|bool.*|bit|enum")),
                        type,
                        dataTypeOf(signal)));
        cells.put(
                SIGNED,
                word(
                        SIGNED,
                        text -> Words.signed(
                                text,
                                has(SIGNED)
                                        ? requireNonNull(columns.get(SIGNED)).heading()
                                        : ""),
                        signal.signed(),
                        wordsOf(SIGNED).contains("+") ? "-" : signal.signed() ? "Signed" : "Unsigned"));
        cells.put(FACTOR, SheetCell.of(signal.factor()));
        cells.put(FACTOR_AND_UNIT, SheetCell.of((Decimals.text(signal.factor()) + "  " + signal.unit()).strip()));
        cells.put(OFFSET, SheetCell.of(signal.offset()));
        cells.put(
                MINIMUM,
                limit(
                        MINIMUM,
                        signal.factor().signum() < 0 && layout.formOf(MINIMUM) != Form.PHYSICAL
                                ? signal.maximum()
                                : signal.minimum(),
                        signal));
        cells.put(
                MAXIMUM,
                limit(
                        MAXIMUM,
                        signal.factor().signum() < 0 && layout.formOf(MINIMUM) != Form.PHYSICAL
                                ? signal.minimum()
                                : signal.maximum(),
                        signal));
        cells.put(RANGE, SheetCell.of(Decimals.text(signal.minimum()) + ".." + Decimals.text(signal.maximum())));
        cells.put(UNIT, SheetCell.of(signal.unit()));
        cells.put(LABELS, SheetCell.of(Lines.ofLabels(signal.valueLabels())));
        cells.put(RECEIVERS, SheetCell.of(String.join(", ", signal.receivers())));
        cells.put(MULTIPLEXOR, flag(MULTIPLEXOR, signal.multiplexor()));
        cells.put(SELECTORS, SheetCell.of(Lines.ofSelectors(signal.selectors())));
        cells.put(
                MULTIPLEXING,
                SheetCell.of(
                        signal.selectors().isEmpty() && signal.multiplexor()
                                ? "M"
                                : Lines.ofSelectors(signal.selectors())));
        cells.put(SIGNAL_SHORT_NAME, SheetCell.of(requireNonNullElse(signal.shortName(), "")));
        cells.put(SIGNAL_GROUPS, SheetCell.of(String.join("\n", signal.groups())));
        attributes.write(
                AttributeOwner.SIGNAL, signal.attributes(), layout, cells, (column, raw) -> switch (layout.formOf(
                        column)) {
                    case HEX -> Lines.hex(raw).map(SheetCell::of);
                    case PHYSICAL -> Optional.of(SheetCell.of(Decimals.canonical(new SignalCodec(signal).scaled(raw))));
                    default -> Optional.of(SheetCell.of(raw));
                });
        return cells;
    }

    SheetCell valueOf(ValueLabel label, MatrixColumn column) {
        return Lines.hex(label.value())
                .filter(hex -> layout.formOf(column) != Form.PLAIN)
                .map(SheetCell::of)
                .orElseGet(() -> SheetCell.of(label.value()));
    }

    SheetCell mark(boolean sends, boolean receives) {
        if (sends) {
            return receives
                    ? word(NODE, Words::mark, Words.Mark.BOTH, "S/R")
                    : word(NODE, Words::mark, Words.Mark.SENDS, "S");
        }
        return receives
                ? word(
                        NODE,
                        Words::mark,
                        Words.Mark.RECEIVES,
                        word(NODE, Words::mark, Words.Mark.CROSS, "R").text())
                : SheetCell.EMPTY;
    }

    private void putPlace(BitRange bits, Map<MatrixColumn, SheetCell> cells) {
        Form form = layout.formOf(START_BIT);
        int firstByte = layout.formOf(START_BYTE).first();
        int start = bits.byteOrder() == ByteOrder.INTEL ? bits.start() : end().startOf(bits);
        int most = bits.bit(bits.length() - 1);
        cells.put(BYTE_ORDER, orderOf(bits));
        cells.put(START_BYTE, SheetCell.of(start / 8 + (long) firstByte));
        cells.put(START_BIT, SheetCell.of((form.isInByte() ? start % 8 : start) + (long) form.first()));
        int last = start == bits.bit(0) ? most : bits.bit(0);
        cells.put(END_BYTE, SheetCell.of(last / 8 + (long) firstByte));
        cells.put(END_BIT, SheetCell.of((form.isInByte() && has(END_BYTE) ? last % 8 : last) + (long) form.first()));
        cells.put(MSB, SheetCell.of(most));
        cells.put(LSB, SheetCell.of(bits.bit(0)));
        cells.put(
                SIGNAL_LENGTH,
                layout.formOf(SIGNAL_LENGTH) == Form.BITS
                        ? SheetCell.of(bits.length())
                        : bits.length() % 8 == 0
                                ? SheetCell.of(bits.length() / 8)
                                : SheetCell.of(bits.length() + " bits"));
        boolean ranges = !(has(SIGNAL_LENGTH) || has(END_BIT) || has(END_BYTE) || has(MSB))
                || wordsOf(START_BIT).stream()
                        .anyMatch(word -> Span.of(word).filter(Span::isRange).isPresent());
        if (!has(START_BIT) && !has(LSB)) {
            String end = ranges ? "-" + (most / 8 + firstByte) + "." + (most % 8 + firstByte) : "";
            cells.put(START_BYTE, SheetCell.of((start / 8 + firstByte) + "." + (start % 8 + firstByte) + end));
        } else if (ranges && bits.length() > 1 && !form.isInByte()) {
            cells.put(
                    START_BIT,
                    SheetCell.of((Math.min(most, bits.bit(0)) + form.first()) + "-"
                            + (Math.max(most, bits.bit(0)) + form.first())));
        } else if (ranges && bits.length() > 1 && bits.firstByte() == bits.lastByte()) {
            cells.put(START_BIT, SheetCell.of((most % 8 + form.first()) + "-" + (bits.bit(0) % 8 + form.first())));
        } else if (ranges && bits.length() == 8 * (bits.lastByte() - bits.firstByte() + 1)) {
            cells.put(START_BYTE, SheetCell.of((bits.firstByte() + firstByte) + "-" + (bits.lastByte() + firstByte)));
            cells.put(START_BIT, SheetCell.of((7 + form.first()) + "-" + form.first()));
        } else if (ranges && bits.length() > 1 && !has(SIGNAL_LENGTH)) {
            // The bits go on counting past the first byte.
            int low = (bits.byteOrder() == ByteOrder.INTEL ? bits.start() % 8 : 0) + form.first();
            cells.put(START_BYTE, SheetCell.of(bits.firstByte() + (long) firstByte));
            cells.put(START_BIT, SheetCell.of((low + bits.length() - 1) + "-" + low));
        }
    }

    private Words.End end() {
        if (layout.motorolaStartBit() != null) {
            return Words.End.of(layout.motorolaStartBit());
        }
        return layout.formOf(START_BIT) == Form.CANMATRIX ? Words.End.SEQUENTIAL : Words.End.MOST_SIGNIFICANT;
    }

    private SheetCell orderOf(BitRange bits) {
        String heading =
                has(BYTE_ORDER) ? requireNonNull(columns.get(BYTE_ORDER)).heading() : "";
        boolean intel = bits.byteOrder() == ByteOrder.INTEL;
        return word(
                BYTE_ORDER,
                text -> Words.order(text, heading)
                        .filter(order -> order.end() == null
                                ? intel || layout.motorolaStartBit() != null || end() == Words.End.SEQUENTIAL
                                : order.end() == end())
                        .map(Words.Order::order),
                bits.byteOrder(),
                intel
                        ? "Intel"
                        : switch (end()) {
                            case MOST_SIGNIFICANT -> "Motorola MSB";
                            case LEAST_SIGNIFICANT -> "Motorola LSB";
                            case SEQUENTIAL -> "Motorola Sequential";
                        });
    }

    private SheetCell kindOf(Message message, MatrixColumn column) {
        boolean extended = message.id().extended();
        return word(
                column,
                text -> Words.frameKind(text)
                        .map(kind -> List.of(
                                requireNonNullElse(kind.extended(), false),
                                requireNonNullElse(kind.fd(), has(FD) && message.fd()))),
                List.of(extended, message.fd()),
                (extended ? "Extended" : "Standard") + (message.fd() ? " CAN FD" : ""));
    }

    private SheetCell flag(MatrixColumn column, boolean set) {
        Function<String, Optional<Boolean>> reading = text -> Words.flag(text)
                .or(() -> Words.frameKind(text).map(kind -> column == FD ? kind.fd() : kind.extended()));
        return word(column, reading, set, set ? "x" : "");
    }

    /** As the layout's sample is written. */
    private SheetCell number(MatrixColumn column, long value, String mark) {
        String sample = wordsOf(column).stream()
                .findFirst()
                .orElse(column == ID || layout.formOf(column) == Form.HEX ? "0x" : "");
        String hex = CanId.hex(value).substring(2) + mark;
        if (sample.matches("(?i)0x.*")) {
            return SheetCell.of("0x" + hex);
        } else if (sample.matches("(?i).*h") || layout.formOf(column) == Form.HEX) {
            return SheetCell.of(hex + (sample.matches("(?i).*h") ? "h" : ""));
        }
        return mark.isEmpty() ? SheetCell.of(value) : SheetCell.of(value + mark);
    }

    private SheetCell limit(MatrixColumn column, BigDecimal physical, Signal signal) {
        if (layout.formOf(column) == Form.PHYSICAL) {
            return SheetCell.of(physical);
        } else if (signal.factor().signum() == 0 || signal.minimum().compareTo(signal.maximum()) == 0) {
            return SheetCell.EMPTY;
        }
        BigDecimal raw = physical.subtract(signal.offset()).divide(signal.factor(), 0, RoundingMode.HALF_UP);
        return layout.formOf(column) == Form.RAW
                ? SheetCell.of(raw)
                : Lines.hex(raw.abs())
                        .map(hex -> SheetCell.of((raw.signum() < 0 ? "-" : "") + hex))
                        .orElse(SheetCell.EMPTY);
    }

    private BigDecimal timeOf(BigDecimal milliseconds) {
        return switch (layout.formOf(CYCLE_TIME)) {
            case SECONDS -> milliseconds.scaleByPowerOfTen(-3);
            case MICROSECONDS -> milliseconds.scaleByPowerOfTen(3);
            case HERTZ ->
                milliseconds.signum() == 0 ? milliseconds : Quantity.quotient(BigDecimal.valueOf(1000), milliseconds);
            default -> milliseconds;
        };
    }

    /** The maker's word for a value, if their sheet had one. */
    private <T> SheetCell word(MatrixColumn column, Function<String, Optional<T>> reading, T value, String otherwise) {
        return SheetCell.of(wordsOf(column).stream()
                .filter(word -> reading.apply(word).equals(Optional.of(value)))
                .findFirst()
                .orElse(otherwise));
    }

    private List<String> wordsOf(MatrixColumn column) {
        return has(column) ? requireNonNull(columns.get(column)).words() : List.of();
    }

    private boolean has(MatrixColumn column) {
        return columns.containsKey(column);
    }

    private static String dataTypeOf(Signal signal) {
        return switch (signal.valueType()) {
            case INTEGER -> signal.signed() ? "Signed" : "Unsigned";
            case FLOAT -> signal.signed() ? "Float" : "Unsigned Float";
            case DOUBLE -> signal.signed() ? "Double" : "Unsigned Double";
        };
    }
}
