package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNullElse;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR_AND_UNIT;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.MAXIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MINIMUM;
import static org.canopy.formats.matrix.MatrixColumn.OFFSET;
import static org.canopy.formats.matrix.MatrixColumn.RANGE;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNED;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.UNIT;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalBuilder;
import org.canopy.can.network.ValueType;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a signal into the signal. What the sheet has no column for stays as it is. */
record SignalCells(Attributes attributes, Positions positions) {
    static final Signal NEW = SignalBuilder.builder()
            .name("")
            .bits(new BitRange(0, 1, ByteOrder.INTEL))
            .valueType(ValueType.INTEGER)
            .factor(BigDecimal.ONE)
            .offset(BigDecimal.ZERO)
            .minimum(BigDecimal.ZERO)
            .maximum(BigDecimal.ZERO)
            .unit("")
            .receivers(List.of())
            .selectors(List.of())
            .valueLabels(List.of())
            .groups(List.of())
            .attributes(List.of())
            .description("")
            .build();

    /** As canmatrix writes it: {@code 0.5  %}, {@code 0.5 -}, or only the unit. */
    private static final Pattern FACTOR_BEFORE_UNIT =
            Pattern.compile("(?s)([-+]?[\\d.,]++(?:[eE][-+]?\\d++)?)(?:\\s++(?:-$)?(.*))?");

    /** Without its receivers. Empty for one that has no place. */
    Optional<Signal> read(Rows rows, String name, @Nullable Signal stored) {
        MatrixRow row = rows.head();
        if (stored == null && !row.layout().hasPositions()) {
            row.faults().add(row.line(), "matrix.needs-column", name, START_BIT.title());
        } else if (stored == null && !row.saysOneOf(MatrixColumn.POSITIONS) && row.says(SIGNAL_LENGTH)) {
            row.faults().add(row.line(), "matrix.no-position", name);
        } else if (!row.saysOneOf(MatrixColumn.POSITIONS) && row.layout().hasPositions()) {
            row.warnings().add(row.line(), stored == null ? "matrix.unplaced-ignored" : "matrix.position-kept", name);
        }
        Signal old = requireNonNullElse(stored, NEW);
        return positions.of(row, stored == null ? null : stored.bits()).map(bits -> {
            MultiplexCells multiplexing = MultiplexCells.in(rows, old);
            Signal scaled = withRange(rows, withScaling(rows, withType(rows, old.withBits(bits))));
            Signal signal = stored == null ? withSignOfItsRange(row, scaled) : scaled;
            MatrixRow described = rows.saying(SIGNAL_DESCRIPTION);
            return signal.with()
                    .name(name)
                    .shortName(row.shortName(SIGNAL_SHORT_NAME, name, old.name(), old.shortName()))
                    .multiplexor(multiplexing.multiplexor())
                    .selectors(multiplexing.selectors())
                    .valueLabels(LabelCells.read(rows, bits.length()).orElse(old.valueLabels()))
                    .groups(row.read(SIGNAL_GROUPS, List.<String>of(), Lines::of)
                            .orElse(old.groups()))
                    .attributes(attributes.read(
                            rows,
                            AttributeOwner.SIGNAL,
                            old.attributes(),
                            (column, cell) -> rawIn(rows.saying(column), column, cell, signal)))
                    .description(described
                            .text(SIGNAL_DESCRIPTION, Limits.TEXT_LENGTH, old.description())
                            .substring(multiplexing.descriptionStart()))
                    .build();
        });
    }

    private static Signal withType(Rows rows, Signal old) {
        MatrixRow row = rows.saying(DATA_TYPE);
        Words.DataType type = row.read(
                        DATA_TYPE,
                        Words.DataType.UNSIGNED,
                        cell -> Words.dataType(cell.text())
                                .orElseThrow(() -> cell.refusal("csv.not-a-choice", "Unsigned, Signed, Float, Double")))
                .orElse(new Words.DataType(old.signed(), old.valueType()));
        int length = old.bits().length();
        if (row.says(DATA_TYPE)
                && type.type() != ValueType.INTEGER
                && !row.layout().isCanopys()) {
            // Some name the type of the physical value.
            type = length == Float.SIZE || length == Double.SIZE
                    ? new Words.DataType(type.signed(), length == Float.SIZE ? ValueType.FLOAT : ValueType.DOUBLE)
                    : Words.DataType.UNSIGNED;
            if (type.type() == ValueType.INTEGER) {
                row.warn(DATA_TYPE, "matrix.no-float", length);
            }
        }
        boolean signed = rows.saying(SIGNED)
                .read(
                        SIGNED,
                        type.signed() && row.says(DATA_TYPE),
                        cell -> (row.layout().hasOnlySigns() || !Words.isPlaceholder(cell.text()))
                                && Words.signed(cell.text(), row.layout().headingOf(SIGNED))
                                        .orElseThrow(() -> cell.refusal("csv.not-a-choice", "Unsigned, Signed")))
                .orElse(type.signed());
        return old.withSigned(signed).withValueType(type.type());
    }

    /** For a sheet that states no signs. canmatrix leaves out the offsets too, so its ranges tell nothing. */
    private static Signal withSignOfItsRange(MatrixRow row, Signal signal) {
        if (row.has(SIGNED)
                || row.has(DATA_TYPE)
                || row.has(FACTOR_AND_UNIT)
                || signal.factor().signum() <= 0
                || signal.bits().length() > Long.SIZE) {
            return signal;
        }
        BigDecimal half = signal.factor()
                .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(signal.bits().length() - 1)));
        BigDecimal below = signal.offset().subtract(signal.minimum());
        boolean signed = row.says(row.has(MINIMUM) ? MINIMUM : RANGE)
                && below.compareTo(signal.factor()) >= 0
                && below.compareTo(half) <= 0
                && signal.maximum().subtract(signal.offset()).compareTo(half) <= 0;
        if (signed) {
            row.warnings().add(row.line(), "matrix.sign-taken");
        }
        return signal.withSigned(signed);
    }

    private static Signal withScaling(Rows rows, Signal old) {
        MatrixRow row = rows.saying(FACTOR_AND_UNIT);
        Signal signal = row.read(FACTOR_AND_UNIT, old.withFactor(BigDecimal.ONE).withUnit(""), cell -> {
                    String text = MatrixRow.limited(cell, Cell.trim(cell.text()), Limits.UNIT_LENGTH);
                    Matcher parts = FACTOR_BEFORE_UNIT.matcher(text);
                    return parts.matches()
                            ? old.withFactor(row.numbers().decimal(Quantity.part(cell, parts.group(1))))
                                    .withUnit(requireNonNullElse(parts.group(2), ""))
                            : old.withFactor(BigDecimal.ONE).withUnit(text);
                })
                .orElse(old);
        Optional<Quantity> factor = quantity(rows, FACTOR, BigDecimal.ONE);
        String unit =
                factor.map(Quantity::unitOfStep).filter(text -> !text.isEmpty()).orElse(signal.unit());
        return signal.withFactor(factor.map(Quantity::value).orElse(signal.factor()))
                .withOffset(quantity(rows, OFFSET, BigDecimal.ZERO)
                        .map(Quantity::value)
                        .orElse(old.offset()))
                .withUnit(rows.saying(UNIT).text(UNIT, Limits.UNIT_LENGTH, row.has(UNIT) ? old.unit() : unit));
    }

    private static Signal withRange(Rows rows, Signal old) {
        MatrixRow row = rows.saying(RANGE);
        List<BigDecimal> range = List.of(old.minimum(), old.maximum());
        if (row.layout().formOf(START_BIT) == Form.CANMATRIX && row.has(RANGE) && !row.says(RANGE)) {
            // That tool leaves out the range of a flag.
            range = List.of(BigDecimal.ZERO, BigDecimal.ONE);
        } else if (row.has(LABELS) || !LabelCells.isOneLabel(row)) {
            range = row.read(
                            RANGE,
                            List.of(BigDecimal.ZERO, BigDecimal.ZERO),
                            cell -> Quantity.rangeIn(cell, row.numbers()))
                    .orElse(range);
        }
        BigDecimal minimum = limit(rows, MINIMUM, old).orElse(range.get(0));
        BigDecimal maximum = limit(rows, MAXIMUM, old).orElse(range.get(1));
        boolean turned = old.factor().signum() < 0 && row.layout().formOf(MINIMUM) != Form.PHYSICAL;
        return old.withMinimum(turned ? maximum : minimum).withMaximum(turned ? minimum : maximum);
    }

    private static Optional<BigDecimal> limit(Rows rows, MatrixColumn column, Signal signal) {
        MatrixRow row = rows.saying(column);
        if (row.layout().formOf(column) == Form.PHYSICAL && !row.word(column).matches("(?i)0x.*")) {
            return quantity(rows, column, BigDecimal.ZERO).map(Quantity::value);
        }
        return row.read(column, BigDecimal.ZERO, cell -> {
            BigDecimal raw = rawIn(row, column, cell, signal);
            boolean wrapped = signal.signed()
                    && raw.signum() > 0
                    && raw.toBigInteger().bitLength() == signal.bits().length();
            return new SignalCodec(signal)
                    .scaled(
                            wrapped
                                    ? raw.subtract(new BigDecimal(BigInteger.ONE.shiftLeft(
                                            signal.bits().length())))
                                    : raw);
        });
    }

    private static Optional<Quantity> quantity(Rows rows, MatrixColumn column, BigDecimal ifBlank) {
        MatrixRow row = rows.saying(column);
        String unit = rows.saying(UNIT).word(UNIT);
        return row.read(column, new Quantity(ifBlank, ""), cell -> {
            Quantity own = Quantity.in(cell, row.numbers());
            Optional<BigDecimal> converted = own.valueIn(unit);
            if (converted.isEmpty() && !Words.isPlaceholder(unit)) {
                row.warn(column, "matrix.other-unit", unit);
            }
            return new Quantity(converted.orElse(own.value()), own.unit());
        });
    }

    /** A cell with 0x is raw whatever its column is. */
    private static BigDecimal rawIn(MatrixRow row, MatrixColumn column, Cell cell, Signal signal) {
        Form form = row.layout().formOf(column);
        if (form == Form.HEX || row.word(column).matches("(?i)0x.*")) {
            return Quantity.hexIn(cell);
        }
        BigDecimal value = Quantity.in(cell, row.numbers()).value();
        if (form != Form.PHYSICAL) {
            return value;
        }
        SignalCodec codec = new SignalCodec(signal);
        BigDecimal raw =
                codec.rawFor(value).flatMap(SignalCodec::exact).orElseThrow(() -> cell.refusal("matrix.does-not-fit"));
        if (signal.valueType() == ValueType.INTEGER && codec.scaled(raw).compareTo(value) != 0) {
            row.warn(column, "matrix.rounded", codec.scaled(raw));
        }
        return raw;
    }
}
