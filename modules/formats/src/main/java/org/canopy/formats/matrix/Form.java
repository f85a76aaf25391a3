package org.canopy.formats.matrix;

/** The unit, base or way of counting in which a column is written. */
public enum Form {
    PLAIN,
    /** Unless a cell has a mark such as 0x. */
    DECIMAL,
    HEX,
    BINARY,
    PHYSICAL,
    RAW,
    BITS,
    BYTES,
    MILLISECONDS,
    SECONDS,
    MICROSECONDS,
    HERTZ,
    FROM_0,
    FROM_1,
    IN_BYTE_FROM_0,
    IN_BYTE_FROM_1,
    /** In its byte from 0. By default that tool counts the bits of a Motorola signal from the top of the byte. */
    CANMATRIX;

    int first() {
        return this == FROM_1 || this == IN_BYTE_FROM_1 ? 1 : 0;
    }

    boolean isInByte() {
        return this == IN_BYTE_FROM_0 || this == IN_BYTE_FROM_1 || this == CANMATRIX;
    }
}
