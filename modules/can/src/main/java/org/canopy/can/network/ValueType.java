package org.canopy.can.network;

/** How a signal's bits make its raw value. */
public enum ValueType {
    INTEGER,
    /** IEEE 754, 32 bits. */
    FLOAT,
    /** IEEE 754, 64 bits. */
    DOUBLE
}
