package org.canopy.can.timing;

import org.canopy.can.network.Message;

/** The longest that a frame can be, with stuff bits and the gap after it, split by the rate at which it is sent. */
record FrameBits(int nominal, int data) {
    /** The delimiter of the checksum, acknowledgement, end of frame and intermission. */
    private static final int TRAILER = 13;

    /** The error state and the length code. */
    private static final int FD_CONTROL = 5;

    static FrameBits classic(boolean extended, int bytes) {
        return new FrameBits((extended ? 80 : 55) + 10 * bytes, 0);
    }

    /** The data phase runs from the bit rate switch to the end of the checksum, whose stuff bits are fixed. */
    static FrameBits fd(boolean extended, int bytes, boolean switchesRate) {
        int padded = Message.FD_LENGTHS.stream()
                .filter(length -> length >= bytes)
                .findFirst()
                .orElseThrow();
        int arbitration = extended ? 36 : 17;
        int checksum = padded <= 16 ? 27 : 32;
        int fast = stuffed(arbitration + FD_CONTROL + 8 * padded) - stuffed(arbitration) + checksum;
        int slow = stuffed(arbitration) + TRAILER;
        return switchesRate ? new FrameBits(slow, fast) : new FrameBits(slow + fast, 0);
    }

    long picosecondsAt(BitRates rates) {
        return Picoseconds.ofBits(nominal, rates.nominal()) + Picoseconds.ofBits(data, rates.data());
    }

    private static int stuffed(int bits) {
        return bits + (bits - 1) / 4;
    }
}
