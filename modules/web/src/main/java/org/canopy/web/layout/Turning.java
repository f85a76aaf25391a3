package org.canopy.web.layout;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;

/** Where bits go when their byte order is changed. The same start bit would mean other bits in the other order. */
record Turning(BitRange from, BitRange to) {

    /** The same bits if the other order can have them, as within one byte or in whole bytes. Else as many of them as it can. */
    static Turning of(BitRange bits, ByteOrder order) {
        return IntStream.range(0, 8)
                .map(place -> 8 * bits.firstByte() + (order == ByteOrder.INTEL ? place : 7 - place))
                .mapToObj(start -> new Turning(bits, new BitRange(start, bits.length(), order)))
                .max(Comparator.comparingInt(Turning::bitsKept))
                .orElseThrow();
    }

    boolean keepsAllBits() {
        return bitsKept() == from.length();
    }

    private int bitsKept() {
        return IntStream.rangeClosed(from.firstByte(), Math.min(from.lastByte(), to.lastByte()))
                .map(index -> Integer.bitCount(from.mask(index) & to.mask(index)))
                .sum();
    }
}
