package org.canopy.can.network;

import java.util.BitSet;
import java.util.Optional;

/** Finds room for a new signal. */
public final class FreeBits {
    private FreeBits() {}

    /** The first place in the message that no signal uses, whatever its multiplexor says. */
    public static Optional<BitRange> first(Message message, int length, ByteOrder byteOrder) {
        int size = 8 * message.length();
        BitSet taken = new BitSet(size);
        for (Signal signal : message.signals()) {
            BitRange bits = signal.bits();
            long first = position(bits.start(), bits.byteOrder());
            for (long at = Math.max(0, first); at < Math.min(size, first + bits.length()); at++) {
                taken.set(position(position((int) at, bits.byteOrder()), byteOrder));
            }
        }
        taken.set(size);
        int start = taken.nextClearBit(0);
        while (start < size && taken.nextSetBit(start) - start < length) {
            start = taken.nextClearBit(taken.nextSetBit(start));
        }
        return start < size
                ? Optional.of(new BitRange(position(start, byteOrder), length, byteOrder))
                : Optional.empty();
    }

    /** Turns a bit's number into its place in a signal of this byte order, and back. */
    private static int position(int bit, ByteOrder byteOrder) {
        return byteOrder == ByteOrder.INTEL ? bit : bit ^ 7;
    }
}
