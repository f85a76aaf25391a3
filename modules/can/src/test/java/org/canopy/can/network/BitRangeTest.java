package org.canopy.can.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitRangeTest {
    @ParameterizedTest
    @CsvSource({
        "INTEL, 0, 8, 0",
        "INTEL, 7, 2, 1",
        "MOTOROLA, 7, 8, 0",
        "MOTOROLA, 0, 2, 1",
        "MOTOROLA, 7, 16, 1",
        "MOTOROLA, 39, 4, 4",
        "MOTOROLA, 51, 12, 7",
        "MOTOROLA, 51, 13, 8",
        "INTEL, 0, 13824, 1727"
    })
    void theLastByteFollowsTheByteOrder(ByteOrder order, int start, int length, int lastByte) {
        assertThat(new BitRange(start, length, order).lastByte()).isEqualTo(lastByte);
    }

    @Test
    void rangesOverlapExactlyWhenWalkingTheirBitsFindsACommonOne() {
        List<BitRange> ranges = new ArrayList<>();
        for (ByteOrder order : ByteOrder.values()) {
            for (int start = 0; start < 24; start++) {
                for (int length = 0; length < 26; length++) {
                    ranges.add(new BitRange(start, length, order));
                }
            }
        }
        for (BitRange range : ranges) {
            BitSet bits = walk(range);
            assertThat(ranges.stream().filter(other -> range.overlaps(other) != bits.intersects(walk(other))))
                    .as("misjudged against %s", range)
                    .isEmpty();
        }
    }

    private static BitSet walk(BitRange range) {
        BitSet bits = new BitSet();
        int bit = range.start();
        for (int count = 0; count < range.length(); count++) {
            bits.set(bit);
            if (range.byteOrder() == ByteOrder.INTEL) {
                bit++;
            } else {
                bit += bit % 8 == 0 ? 15 : -1;
            }
        }
        return bits;
    }
}
