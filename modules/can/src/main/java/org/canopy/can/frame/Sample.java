package org.canopy.can.frame;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Signal;

/**
 * What one frame says of one signal.
 *
 * @param index of the signal in its message
 */
public record Sample(int index, SignalCodec codec, Number raw) {
    public Signal signal() {
        return codec.signal();
    }

    /** Empty for an infinity, and for what is not a number. */
    public Optional<BigDecimal> exactRaw() {
        return SignalCodec.exact(raw);
    }

    /** Files write 0 to 0 for no range, and label values beyond the range such as "not available". */
    public boolean isOutOfRange() {
        Signal signal = signal();
        return signal.minimum().compareTo(signal.maximum()) < 0
                && label().isEmpty()
                && !isFloatNearest(signal.minimum())
                && !isFloatNearest(signal.maximum())
                && value().filter(
                                value -> value.compareTo(signal.minimum()) < 0 || value.compareTo(signal.maximum()) > 0)
                        .isPresent();
    }

    /** Exact, or NaN or an infinity. */
    public String rawText() {
        return exactRaw().map(Decimals::text).orElseGet(raw::toString);
    }

    public Optional<BigDecimal> value() {
        return codec.physical(raw);
    }

    public boolean isNaN() {
        return raw instanceof Double fraction && fraction.isNaN();
    }

    /** Compares the raw values of one signal. */
    public boolean isBelow(Sample other) {
        if (raw instanceof BigInteger || other.raw instanceof BigInteger) {
            return SignalCodec.whole(raw).compareTo(SignalCodec.whole(other.raw)) < 0;
        }
        return raw instanceof Double
                ? raw.doubleValue() < other.raw.doubleValue()
                : raw.longValue() < other.raw.longValue();
    }

    public Optional<String> label() {
        return codec.label(raw);
    }

    /** Its label, or else its status. */
    public Optional<String> meaning(Locale locale) {
        return label().or(() -> codec.status(raw).map(status -> status.title().in(locale)));
    }

    /** Whether it has a place among the signal's values. */
    public boolean isOrdinary() {
        return !isNaN() && codec.status(raw).isEmpty();
    }

    /** No float is exactly 0.1, and the one that stands for such a limit may lie just beyond it. */
    private boolean isFloatNearest(BigDecimal limit) {
        return raw instanceof Double && codec.rawFor(limit).filter(raw::equals).isPresent();
    }
}
