package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNullElse;
import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.MAXIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MINIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXOR;
import static org.canopy.formats.matrix.MatrixColumn.OFFSET;
import static org.canopy.formats.matrix.MatrixColumn.SELECTORS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;
import static org.canopy.formats.matrix.MatrixColumn.UNIT;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Signal;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.network.ValueType;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns the row of a signal into the signal. What the sheet has no column for stays as it is. */
record SignalCells(Attributes attributes, @Nullable StartBitConvention convention, boolean bitsWithinBytes) {
    private static final Signal NEW = new Signal(
            "",
            null,
            new BitRange(0, 1, ByteOrder.INTEL),
            false,
            ValueType.INTEGER,
            BigDecimal.ONE,
            BigDecimal.ZERO,
            BigDecimal.ZERO,
            BigDecimal.ZERO,
            "",
            List.of(),
            false,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            "");

    private record DataType(boolean signed, ValueType type) {}

    private record Order(ByteOrder order, boolean fromLeastSignificant) {}

    Signal read(MatrixRow row, String name, @Nullable Signal stored, List<String> wholeReceivers) {
        if (stored == null) {
            row.require(name, START_BIT, SIGNAL_LENGTH);
        }
        Signal old = requireNonNullElse(stored, NEW);
        DataType type = row.read(DATA_TYPE, new DataType(false, ValueType.INTEGER), SignalCells::dataType)
                .orElse(new DataType(old.signed(), old.valueType()));
        return new Signal(
                name,
                row.shortName(SIGNAL_SHORT_NAME, name, old.name(), old.shortName()),
                bits(row, old.bits()),
                type.signed(),
                type.type(),
                row.decimal(FACTOR, BigDecimal.ONE).orElse(old.factor()),
                row.decimal(OFFSET, BigDecimal.ZERO).orElse(old.offset()),
                row.decimal(MINIMUM, BigDecimal.ZERO).orElse(old.minimum()),
                row.decimal(MAXIMUM, BigDecimal.ZERO).orElse(old.maximum()),
                row.text(UNIT, Limits.UNIT_LENGTH).orElse(old.unit()),
                row.nodesAfter(
                        old.receivers(),
                        Stream.concat(row.nodesMarked(MatrixLayout.RECEIVES).stream(), wholeReceivers.stream())
                                .toList()),
                row.read(MULTIPLEXOR, false, Cell::flag).orElse(old.multiplexor()),
                row.read(SELECTORS, Lines::selectors).orElse(old.selectors()),
                row.read(
                                LABELS,
                                cell -> Lines.labels(
                                        cell,
                                        line -> row.warnings()
                                                .add(row.line(), "matrix.label-ignored", cell.column(), line)))
                        .orElse(old.valueLabels()),
                row.read(SIGNAL_GROUPS, Lines::of).orElse(old.groups()),
                attributes.read(row, AttributeOwner.SIGNAL, old.attributes()),
                row.text(SIGNAL_DESCRIPTION, Limits.TEXT_LENGTH).orElse(old.description()));
    }

    static String dataTypeOf(Signal signal) {
        return switch (signal.valueType()) {
            case INTEGER -> signal.signed() ? "Signed" : "Unsigned";
            case FLOAT -> signal.signed() ? "Float" : "Unsigned Float";
            case DOUBLE -> signal.signed() ? "Double" : "Unsigned Double";
        };
    }

    private BitRange bits(MatrixRow row, BitRange old) {
        int length = row.count(SIGNAL_LENGTH, Limits.SIGNAL_BITS).orElse(old.length());
        Order order = row.read(BYTE_ORDER, this::order).orElse(new Order(old.byteOrder(), false));
        Optional<Integer> bit = row.count(START_BIT, Limits.SIGNAL_BITS);
        if (bit.isEmpty()) {
            return new BitRange(old.start(), length, order.order());
        }
        Optional<Integer> statedByte =
                row.says(START_BYTE) ? row.count(START_BYTE, Limits.MESSAGE_BYTES) : Optional.empty();
        int start = bit.get() + (bitsWithinBytes ? 8 * statedByte.orElse(0) : 0);
        BitRange bits = order.fromLeastSignificant()
                ? BitRange.fromLeastSignificant(start, length, order.order())
                : new BitRange(start, length, order.order());
        if (bits.start() < 0) {
            row.faults().add(row.line(), "matrix.before-first-byte", start, length);
        } else if (statedByte
                .filter(stated -> stated != start / 8 && (stated < bits.firstByte() || stated > bits.lastByte()))
                .isPresent()) {
            row.warnings().add(row.line(), "matrix.other-start-byte", statedByte.get(), start);
        }
        return bits;
    }

    private Order order(Cell cell) {
        return switch (Sheet.gist(MatrixRow.filled(cell).text())) {
            case "intel", "littleendian", "intellsb" -> new Order(ByteOrder.INTEL, false);
            case "motorolamsb" -> new Order(ByteOrder.MOTOROLA, false);
            case "motorolalsb" -> new Order(ByteOrder.MOTOROLA, true);
            case "motorola", "bigendian" -> {
                if (convention == null) {
                    throw cell.refusal("matrix.which-motorola");
                }
                yield new Order(ByteOrder.MOTOROLA, convention == StartBitConvention.LSB);
            }
            default -> throw cell.refusal("csv.not-a-choice", "Intel, Motorola LSB, Motorola MSB");
        };
    }

    private static DataType dataType(Cell cell) {
        // The width in uint8 says nothing that the length does not.
        return switch (Sheet.gist(cell.text()).replaceFirst("(?<=int)\\d+$", "")) {
            case "unsigned", "uint", "unsignedint", "bool", "boolean", "enum" -> new DataType(false, ValueType.INTEGER);
            case "signed", "int", "sint", "signedint" -> new DataType(true, ValueType.INTEGER);
            case "float", "ieeefloat", "float32" -> new DataType(true, ValueType.FLOAT);
            case "double", "ieeedouble", "float64" -> new DataType(true, ValueType.DOUBLE);
            case "unsignedfloat" -> new DataType(false, ValueType.FLOAT);
            case "unsigneddouble" -> new DataType(false, ValueType.DOUBLE);
            default -> throw cell.refusal("csv.not-a-choice", "Unsigned, Signed, Float, Double");
        };
    }
}
