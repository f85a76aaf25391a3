package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNullElse;
import static org.canopy.formats.matrix.MatrixColumn.RANGE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;
import org.canopy.can.network.ValueLines;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.sheet.Sheet;

/** A number as people write it into a cell, with its unit: {@code 100 ms}, {@code 1/256 km/h}, {@code 0xFF}. */
record Quantity(BigDecimal value, String unit) {
    private static final String NUMBER = "[-+−]?(?:\\d[\\d.,]*+|[.,]\\d++)(?:[eE][-+]?\\d++)?";

    /** A further number makes it a range or a sentence. */
    private static final Pattern WITH_UNIT = Pattern.compile("(" + NUMBER
            + ")(?: */ *([1-9]\\d{0,18})(?![.,\\d]))? *+((?!.*(?<![\\p{L}^\\d])\\d)(?:[\\p{L}%°℃‰]|/ ?bit).*)?");

    private static final Pattern RANGE = Pattern.compile(
            "(?i)\\[? *+(.+?) *(?:\\.{2,3}|[~～…|;]|, | to | bis |(?<=\\d) ?[-–] ?) *([-+−]?\\d.*?) *]?");
    private static final Pattern MARKED_HEX = Pattern.compile("(?i)0x(\\p{XDigit}{1,100})");
    private static final Pattern HEX = Pattern.compile("(?i)(-)?(?:0x)?(\\p{XDigit}{1,100})h?");
    private static final Pattern POWER_OF_TWO = Pattern.compile("2\\^\\(?(-?\\d\\d?)\\)?");
    private static final Map<String, Integer> PREFIXES = Map.of("", 0, "m", -3, "µ", -6, "μ", -6, "u", -6, "k", 3);
    private static final int LONGEST = 200;

    static Quantity in(Cell cell, Numbers numbers) {
        String text = Cell.plainDigits(cell.text())
                .replaceFirst("^[x×*] ?(?=\\d)", "")
                .replaceFirst("^/", "1/");
        Matcher power = POWER_OF_TWO.matcher(text);
        if (cell.number() != null || text.length() > LONGEST) {
            return new Quantity(numbers.decimal(cell), "");
        } else if (MARKED_HEX.matcher(text).matches()) {
            return new Quantity(ValueLines.number(text), "");
        } else if (power.matches()) {
            return new Quantity(
                    Decimals.canonical(new BigDecimal(Math.scalb(1d, Integer.parseInt(power.group(1))))), "");
        }
        Matcher parts = WITH_UNIT.matcher(text);
        if (!parts.matches() || text.regionMatches(true, 0, "0x", 0, 2)) {
            return new Quantity(numbers.decimal(cell), "");
        }
        BigDecimal value = numbers.decimal(part(cell, parts.group(1)));
        return new Quantity(
                parts.group(2) == null ? value : quotient(value, new BigDecimal(parts.group(2))),
                requireNonNullElse(parts.group(3), ""));
    }

    /** From {@code 0..100} or {@code -40 to 210 °C}. */
    static List<BigDecimal> rangeIn(Cell cell, Numbers numbers) {
        Matcher ends = RANGE.matcher(Cell.excerpt(Cell.plainDigits(cell.text())));
        if (!ends.matches()) {
            throw cell.refusal("matrix.not-a-range");
        }
        return List.of(
                in(part(cell, ends.group(1)), numbers).value(),
                in(part(cell, ends.group(2)), numbers).value());
    }

    static BigDecimal hexIn(Cell cell) {
        Matcher hex = HEX.matcher(Cell.plainDigits(cell.text()));
        if (!hex.matches()) {
            throw cell.refusal("matrix.not-hex");
        }
        BigDecimal value = ValueLines.number("0x" + hex.group(2));
        return hex.group(1) == null ? value : value.negate();
    }

    /** Exact where it has an end. */
    static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        BigDecimal quotient = dividend.divide(divisor, new MathContext(Limits.DECIMAL_DIGITS / 4));
        return Decimals.canonical(
                quotient.multiply(divisor).compareTo(dividend) == 0 ? quotient : quotient.round(new MathContext(15)));
    }

    static Cell part(Cell cell, String text) {
        return new Cell(cell.line(), cell.column(), text);
    }

    /** Of a resolution such as 10 mV/bit it is mV. */
    String unitOfStep() {
        return unit.replaceFirst("(?i) *(/|per) ?bit$", "");
    }

    /** Empty if its own unit is not that one, nor a multiple of it as mV is of V. */
    Optional<BigDecimal> valueIn(String wanted) {
        String own = unitOfStep();
        for (Map.Entry<String, Integer> prefix : PREFIXES.entrySet()) {
            if (!wanted.isEmpty()
                    && !own.isEmpty()
                    && (own.equals(prefix.getKey() + wanted) || wanted.equals(prefix.getKey() + own))) {
                return Optional.of(Decimals.canonical(value.scaleByPowerOfTen(
                        own.length() > wanted.length() ? prefix.getValue() : -prefix.getValue())));
            }
        }
        return Optional.of(value)
                .filter(any ->
                        own.isEmpty() || wanted.isEmpty() || Sheet.gist(own).equals(Sheet.gist(wanted)));
    }

    /** For a length. Its own unit goes before that of its column. */
    int bits(Cell cell, Form form) {
        int each = switch (Sheet.gist(unit)) {
            case "" -> form == Form.BYTES ? Byte.SIZE : 1;
            case "bit", "bits", "位" -> 1;
            case "byte", "bytes", "字节" -> Byte.SIZE;
            default -> throw cell.refusal("csv.not-a-number");
        };
        if (value.signum() < 0 || value.compareTo(BigDecimal.valueOf(Limits.SIGNAL_BITS / each)) > 0) {
            throw cell.refusal("matrix.out-of-range", Limits.SIGNAL_BITS / each);
        }
        BigDecimal bits = Decimals.canonical(value.multiply(BigDecimal.valueOf(each)));
        if (bits.scale() > 0) {
            throw cell.refusal("csv.not-whole");
        }
        return bits.intValue();
    }

    /** For a time. Its own unit goes before that of its column. */
    BigDecimal milliseconds(Cell cell, Form form) {
        if (value.signum() < 0) {
            throw cell.refusal("matrix.negative");
        }
        Form own = switch (Sheet.gist(unit)) {
            case "" -> form;
            case "ms", "msec", "毫秒" -> Form.MILLISECONDS;
            case "s", "sec", "秒" -> Form.SECONDS;
            case "us", "μs" -> Form.MICROSECONDS;
            case "hz" -> Form.HERTZ;
            default -> throw cell.refusal("csv.not-a-number");
        };
        return switch (own) {
            case SECONDS -> value.scaleByPowerOfTen(3);
            case MICROSECONDS -> value.scaleByPowerOfTen(-3);
            case HERTZ -> value.signum() == 0 ? value : quotient(BigDecimal.valueOf(1000), value);
            default -> value;
        };
    }
}
