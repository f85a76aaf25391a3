package org.canopy.can.network;

import java.io.Serializable;

/**
 * The bits of a signal.
 *
 * @param start as in a DBC file: an Intel signal's least significant bit, a Motorola signal's most significant
 */
public record BitRange(int start, int length, ByteOrder byteOrder) implements Serializable {
    /** From the start bit as CANdb++ and many spreadsheets give it. */
    public static BitRange fromLeastSignificant(int bit, int length, ByteOrder byteOrder) {
        return new BitRange(byteOrder == ByteOrder.INTEL ? bit : ((bit ^ 7) - length + 1) ^ 7, length, byteOrder);
    }

    public static BitRange starting(int bit, int length, ByteOrder byteOrder, StartBitConvention convention) {
        return convention == StartBitConvention.LSB
                ? fromLeastSignificant(bit, length, byteOrder)
                : new BitRange(bit, length, byteOrder);
    }

    public int startIn(StartBitConvention convention) {
        return convention == StartBitConvention.LSB ? bit(0) : start;
    }

    /** The number of the bit that has this significance, from 0 for the least. */
    public int bit(int significance) {
        return byteOrder == ByteOrder.INTEL ? start + significance : ((start ^ 7) + length - 1 - significance) ^ 7;
    }

    /** Whether it has bits, and all lie in a frame of this many bytes. */
    public boolean fitsIn(int bytes) {
        return length > 0 && start >= 0 && lastByte() < bytes;
    }

    public int firstByte() {
        return Math.floorDiv(start, 8);
    }

    public int lastByte() {
        return (int) Math.floorDiv(firstPosition() + length - 1, 8L);
    }

    public boolean overlaps(BitRange other) {
        int first = Math.max(firstByte(), other.firstByte());
        int last = Math.min(lastByte(), other.lastByte());
        if (length <= 0 || other.length <= 0 || first > last) {
            return false;
        }
        // Both fill every byte that lies between their ends.
        return last - first > 1 || (mask(first) & other.mask(first)) != 0 || (mask(last) & other.mask(last)) != 0;
    }

    /** The start in a numbering in which the bits are consecutive: Motorola counts each byte from its top. */
    private long firstPosition() {
        return byteOrder == ByteOrder.INTEL ? start : start ^ 7;
    }

    /** Its bits in one of the bytes from its first to its last. */
    public int mask(int byteIndex) {
        long from = firstPosition() - 8L * byteIndex;
        int mask = (1 << Math.min(8, from + length)) - (1 << Math.max(0, from));
        return byteOrder == ByteOrder.INTEL ? mask : Integer.reverse(mask) >>> 24;
    }
}
