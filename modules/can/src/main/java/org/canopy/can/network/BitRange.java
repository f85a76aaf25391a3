package org.canopy.can.network;

/**
 * The bits of a signal.
 *
 * @param start as in a DBC file: an Intel signal's least significant bit, a Motorola signal's most significant
 */
public record BitRange(int start, int length, ByteOrder byteOrder) {}
