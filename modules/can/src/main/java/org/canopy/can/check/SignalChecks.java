package org.canopy.can.check;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.frame.StartValue;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.Message;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalKey;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueType;

/** The defects that a signal can have on its own. */
final class SignalChecks {
    // Rounded arithmetic stays quick for any exponent, and is exact enough for the raw values of a 64-bit signal.
    private static final MathContext ROUNDED = MathContext.DECIMAL128;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Message message;
    private final List<SignalKey> keys;
    private final Map<String, Signal> multiplexors;

    SignalChecks(Message message) {
        this.message = message;
        keys = message.signalKeys();
        multiplexors = message.signals().stream()
                .filter(Signal::multiplexor)
                .collect(toMap(Signal::name, Function.identity(), (first, second) -> first));
    }

    List<Finding> of(int index) {
        Signal signal = message.signals().get(index);
        int length = signal.bits().length();
        List<Finding> findings = new ArrayList<>();
        if (length <= 0) {
            findings.add(finding(Rule.SIGNAL_WITHOUT_BITS, index));
        } else if (liesOutside(signal.bits())) {
            findings.add(
                    finding(Rule.SIGNAL_OUTSIDE_MESSAGE, index, signal.bits().lastByte() + 1, message.length()));
        }
        if (signal.minimum().compareTo(signal.maximum()) > 0) {
            findings.add(finding(Rule.MINIMUM_ABOVE_MAXIMUM, index, signal.minimum(), signal.maximum()));
        } else if (rangeExceedsBits(signal)) {
            findings.add(finding(Rule.RANGE_EXCEEDS_BITS, index, signal.minimum(), signal.maximum(), length));
        }
        unreachableLabel(signal)
                .ifPresent(label ->
                        findings.add(finding(Rule.LABEL_EXCEEDS_BITS, index, label.label(), label.value(), length)));
        int floatLength = signal.valueType() == ValueType.FLOAT ? Float.SIZE : Double.SIZE;
        if (signal.valueType() != ValueType.INTEGER && length != floatLength) {
            findings.add(finding(Rule.FLOAT_LENGTH, index, length, floatLength));
        }
        if (keys.get(index).occurrence() > 0) {
            findings.add(finding(Rule.DUPLICATE_SIGNAL_NAME, index));
        }
        if (!message.holdsUnplacedSignals() && lacksMultiplexor(signal)) {
            findings.add(finding(Rule.MULTIPLEXOR_MISSING, index));
        }
        if (signal.factor().signum() == 0) {
            findings.add(finding(Rule.FACTOR_ZERO, index));
        }
        signal.selectors()
                .forEach(selector -> unreachableValue(selector)
                        .ifPresent(value -> findings.add(
                                finding(Rule.SELECTOR_EXCEEDS_BITS, index, selector.multiplexor(), value))));
        StartValue.rawOf(signal)
                .filter(raw -> length > 0 && !new SignalCodec(signal).holds(raw))
                .ifPresent(raw -> findings.add(finding(Rule.START_VALUE_EXCEEDS_BITS, index, raw, length)));
        return findings;
    }

    /** Tools read a multiplexor's bits as an unsigned number. */
    private Optional<BigInteger> unreachableValue(Selector selector) {
        return Optional.ofNullable(multiplexors.get(selector.multiplexor()))
                .flatMap(multiplexor -> selector.values().stream()
                        .map(ValueRange::to)
                        .filter(value -> value.bitLength() > multiplexor.bits().length())
                        .findFirst());
    }

    private boolean liesOutside(BitRange bits) {
        return !message.holdsUnplacedSignals() && (bits.start() < 0 || bits.lastByte() >= message.length());
    }

    private boolean lacksMultiplexor(Signal signal) {
        return signal.selectors().stream()
                .map(Selector::multiplexor)
                .anyMatch(name -> name.equals(signal.name()) || !multiplexors.containsKey(name));
    }

    private static boolean rangeExceedsBits(Signal signal) {
        int length = signal.bits().length();
        boolean rangeStated = signal.minimum().signum() != 0 || signal.maximum().signum() != 0;
        if (!rangeStated || signal.valueType() != ValueType.INTEGER || length <= 0 || length > Long.SIZE) {
            return false;
        }
        BigDecimal count = new BigDecimal(BigInteger.ONE.shiftLeft(length));
        // Half a step beyond each end still rounds to a raw value, and files do round their ranges.
        BigDecimal lowestRaw = (signal.signed() ? count.multiply(HALF).negate() : BigDecimal.ZERO).subtract(HALF);
        BigDecimal oneEnd = physical(signal, lowestRaw);
        BigDecimal otherEnd = physical(signal, lowestRaw.add(count));
        return signal.minimum().compareTo(oneEnd.min(otherEnd)) < 0
                || signal.maximum().compareTo(oneEnd.max(otherEnd)) > 0;
    }

    private static Optional<ValueLabel> unreachableLabel(Signal signal) {
        if (signal.valueLabels().isEmpty() || signal.bits().length() <= 0) {
            return Optional.empty();
        }
        SignalCodec codec = new SignalCodec(signal);
        return signal.valueLabels().stream()
                .filter(label -> !codec.holds(label.value()))
                .findFirst();
    }

    private static BigDecimal physical(Signal signal, BigDecimal raw) {
        BigDecimal scaled = raw.multiply(signal.factor(), ROUNDED);
        return signal.offset().signum() == 0 ? scaled : scaled.add(signal.offset(), ROUNDED);
    }

    /** Each wording starts with the names of the signal and the message. */
    private Finding finding(Rule rule, int index, Object... details) {
        SignalKey key = keys.get(index);
        Object[] arguments = Stream.concat(Stream.of(key.name(), message.name()), Stream.of(details))
                .toArray();
        return Finding.of(rule, message.id(), List.of(key), arguments);
    }
}
