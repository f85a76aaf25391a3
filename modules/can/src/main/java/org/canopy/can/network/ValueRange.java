package org.canopy.can.network;

import java.math.BigInteger;

/** Raw values of a multiplexor, both ends included. */
public record ValueRange(BigInteger from, BigInteger to) {}
