package org.canopy.can.network;

/** Which end of a Motorola signal its start bit names. */
public enum StartBitConvention {
    /** As in a DBC file. */
    MSB,
    /** As CANdb++ shows it. */
    LSB
}
