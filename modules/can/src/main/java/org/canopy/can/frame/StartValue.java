package org.canopy.can.frame;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueType;

/** What a signal holds before anyone has set it. A DBC file has the raw value. */
public final class StartValue {
    private StartValue() {}

    /** The signal's own, which its bits may be unable to hold. */
    public static Optional<BigDecimal> rawOf(Signal signal) {
        return KnownAttribute.START_VALUE.in(signal.attributes()).flatMap(value -> read(signal, value));
    }

    /** The signal's own, or else the default. */
    public static Optional<BigDecimal> rawOf(Signal signal, Definitions definitions) {
        return rawOf(signal)
                .or(() -> definitions
                        .definitionOf(KnownAttribute.START_VALUE.attributeName())
                        .map(AttributeDefinition::defaultValue)
                        .flatMap(value -> read(signal, value)));
    }

    /** Files have fractions for whole signals, and a signed signal's bits as an unsigned number, such as 255 for -1. */
    private static Optional<BigDecimal> read(Signal signal, AttributeValue value) {
        if (signal.valueType() != ValueType.INTEGER) {
            return value.toNumber();
        }
        int length = signal.bits().length();
        return value.toNumber()
                .map(raw -> raw.scale() > 0 ? raw.setScale(0, RoundingMode.HALF_UP) : raw)
                .map(raw -> {
                    boolean wrapped = signal.signed()
                            && raw.signum() > 0
                            && raw.toBigInteger().bitLength() == length;
                    return wrapped ? raw.subtract(new BigDecimal(BigInteger.ONE.shiftLeft(length))) : raw;
                });
    }
}
