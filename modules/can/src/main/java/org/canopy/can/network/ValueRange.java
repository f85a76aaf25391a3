package org.canopy.can.network;

import java.io.Serializable;
import java.math.BigInteger;

/** Raw values of a multiplexor, both ends included. */
public record ValueRange(BigInteger from, BigInteger to) implements Serializable {
    public static ValueRange of(BigInteger value) {
        return new ValueRange(value, value);
    }
}
