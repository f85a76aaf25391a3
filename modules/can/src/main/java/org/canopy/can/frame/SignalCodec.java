package org.canopy.can.frame;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueType;
import org.canopy.can.text.Phrasebook;

/**
 * Reads and writes one signal's bits. A raw value is a {@link Long}, a {@link BigInteger} where that is too small, or
 * for a floating-point signal a {@link Double}.
 */
public final class SignalCodec {
    /** Exact for every real signal, and still quick where a factor and an offset are thousands of digits apart. */
    private static final MathContext PRECISION = new MathContext(120);

    private final Signal signal;
    private final BitRange bits;
    private final boolean floating;
    private final boolean unscaled;
    private final boolean tellsStatus;
    private final Map<BigDecimal, String> labels = new HashMap<>();

    public SignalCodec(Signal signal) {
        this(signal, false);
    }

    /** On a J1939 bus the highest raw values are no values. */
    public SignalCodec(Signal signal, boolean j1939) {
        this.signal = signal;
        bits = signal.bits();
        // A floating-point signal of another length is a finding, and reads as an integer.
        floating = (signal.valueType() == ValueType.FLOAT && bits.length() == Float.SIZE)
                || (signal.valueType() == ValueType.DOUBLE && bits.length() == Double.SIZE);
        unscaled = signal.factor().compareTo(BigDecimal.ONE) == 0
                && signal.offset().signum() == 0;
        signal.valueLabels().forEach(label -> labels.putIfAbsent(label.value(), label.label()));
        tellsStatus = j1939
                && !floating
                && !signal.signed()
                && !signal.multiplexor()
                && bits.length() > 1
                && Protection.in(signal.attributes()).isEmpty();
    }

    public Signal signal() {
        return signal;
    }

    /** The signal must fit in the data. */
    public Number read(byte[] data) {
        if (bits.length() > Long.SIZE) {
            return readWide(data);
        }
        long raw = readNarrow(data);
        if (floating) {
            return bits.length() == Float.SIZE
                    ? (double) Float.intBitsToFloat((int) raw)
                    : Double.longBitsToDouble(raw);
        } else if (signal.signed()) {
            int unused = Long.SIZE - bits.length();
            return (raw << unused) >> unused;
        }
        return raw >= 0 ? (Number) raw : new BigInteger(Long.toUnsignedString(raw));
    }

    public void write(Number raw, byte[] data) {
        BigInteger pattern = !floating
                ? whole(raw)
                : BigInteger.valueOf(
                        bits.length() == Float.SIZE
                                ? Float.floatToRawIntBits(raw.floatValue())
                                : Double.doubleToRawLongBits(raw.doubleValue()));
        for (int significance = 0; significance < bits.length(); significance++) {
            int bit = bits.bit(significance);
            int mask = 1 << (bit % 8);
            data[bit / 8] = (byte) (pattern.testBit(significance) ? data[bit / 8] | mask : data[bit / 8] & ~mask);
        }
    }

    /** Empty for an infinity, for what is not a number, and for a {@link #status}. */
    public Optional<BigDecimal> physical(Number raw) {
        return status(raw).isPresent() ? Optional.empty() : exact(raw).map(this::scaled);
    }

    /** Whether or not the bits can hold it. */
    public BigDecimal scaled(BigDecimal raw) {
        return unscaled ? raw : raw.multiply(signal.factor(), PRECISION).add(signal.offset(), PRECISION);
    }

    /** Empty for an ordinary value, and for one that the signal has a label for. */
    public Optional<J1939.Status> status(Number raw) {
        return tellsStatus
                ? J1939.statusOf(whole(raw), bits.length())
                        .filter(any -> label(raw).isEmpty())
                : Optional.empty();
    }

    /** The nearest raw value, unless the bits cannot hold that. */
    public Optional<Number> rawFor(BigDecimal physical) {
        if (signal.factor().signum() == 0) {
            return physical.compareTo(signal.offset()) == 0 ? Optional.of(0L) : Optional.empty();
        }
        BigDecimal raw = unscaled
                ? physical
                : physical.subtract(signal.offset(), PRECISION).divide(signal.factor(), PRECISION);
        if (floating) {
            double rounded = bits.length() == Float.SIZE ? raw.floatValue() : raw.doubleValue();
            return Double.isFinite(rounded) ? Optional.of(rounded) : Optional.empty();
        }
        return Optional.of(raw.setScale(0, RoundingMode.HALF_UP))
                .filter(this::holds)
                .map(BigDecimal::toBigInteger);
    }

    public Optional<Number> rawForLabel(String label) {
        return signal.valueLabels().stream()
                .filter(each -> each.label().strip().equalsIgnoreCase(label) && holds(each.value()))
                .findFirst()
                .flatMap(each -> toRaw(each.value()))
                .or(() -> Stream.of(J1939.Status.values())
                        .filter(status -> tellsStatus
                                && Phrasebook.LANGUAGES.stream()
                                        .map(status.title()::in)
                                        .anyMatch(label::equalsIgnoreCase))
                        .findFirst()
                        .map(status -> J1939.rawFor(status, bits.length())));
    }

    /** Empty if the bits cannot hold it. */
    public Optional<Number> toRaw(BigDecimal raw) {
        return Optional.of(raw)
                .filter(this::holds)
                .map(held -> floating ? (Number) held.doubleValue() : held.toBigInteger());
    }

    public Optional<String> label(Number raw) {
        return labels.isEmpty()
                ? Optional.empty()
                : exact(raw).map(Decimals::canonical).map(labels::get);
    }

    public boolean holds(BigDecimal raw) {
        if (floating) {
            return true;
        } else if (Decimals.canonical(raw).scale() > 0) {
            return false;
        }
        int needed = raw.toBigInteger().bitLength();
        return signal.signed() ? needed < bits.length() : raw.signum() >= 0 && needed <= bits.length();
    }

    static BigInteger whole(Number raw) {
        return raw instanceof BigInteger wide ? wide : BigInteger.valueOf(raw.longValue());
    }

    /** Empty for an infinity, and for what is not a number. */
    public static Optional<BigDecimal> exact(Number raw) {
        if (raw instanceof Double fraction) {
            return Double.isFinite(fraction) ? Optional.of(BigDecimal.valueOf(fraction)) : Optional.empty();
        }
        return Optional.of(raw instanceof BigInteger wide ? new BigDecimal(wide) : BigDecimal.valueOf(raw.longValue()));
    }

    /** Takes a byte at a time, from the least significant bit on. */
    private long readNarrow(byte[] data) {
        long raw = 0;
        for (int done = 0; done < bits.length(); ) {
            int bit = bits.bit(done);
            raw |= (long) ((data[bit / 8] & 0xFF) >>> (bit % 8)) << done;
            done += 8 - bit % 8;
        }
        return raw & (-1L >>> (Long.SIZE - bits.length()));
    }

    private BigInteger readWide(byte[] data) {
        byte[] bigEndian = new byte[bits.length() / 8 + 1];
        for (int significance = 0; significance < bits.length(); significance++) {
            int bit = bits.bit(significance);
            bigEndian[bigEndian.length - 1 - significance / 8] |=
                    (byte) (((data[bit / 8] >> (bit % 8)) & 1) << (significance % 8));
        }
        BigInteger raw = new BigInteger(bigEndian);
        return signal.signed() && raw.testBit(bits.length() - 1)
                ? raw.subtract(BigInteger.ONE.shiftLeft(bits.length()))
                : raw;
    }
}
