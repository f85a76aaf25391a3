package org.canopy.can.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.signal;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FreeBitsTest {
    @Test
    void aGapThatIsTooSmallIsPassedOver() {
        Message message = message(1, signal("A", 0, 4), signal("B", 8, 8));

        assertThat(FreeBits.first(message, 4, ByteOrder.INTEL))
                .map(BitRange::start)
                .contains(4);
        assertThat(FreeBits.first(message, 5, ByteOrder.INTEL))
                .map(BitRange::start)
                .contains(16);
        assertThat(FreeBits.first(message, 48, ByteOrder.INTEL))
                .map(BitRange::start)
                .contains(16);
        assertThat(FreeBits.first(message, 49, ByteOrder.INTEL)).isEmpty();
    }

    @Test
    void itAgreesWithTryingEveryPlaceInBothByteOrders() {
        Random random = new Random(4);
        for (int round = 0; round < 500; round++) {
            Message message = message(
                    1,
                    Stream.generate(() -> signal("S", 0, 1)
                                    .withBits(
                                            new BitRange(random.nextInt(70), 1 + random.nextInt(14), anyOrder(random))))
                            .limit(4)
                            .toArray(Signal[]::new));
            int length = 1 + random.nextInt(20);
            ByteOrder order = anyOrder(random);

            assertThat(FreeBits.first(message, length, order))
                    .isEqualTo(IntStream.range(0, 64)
                            .mapToObj(at -> new BitRange(order == ByteOrder.INTEL ? at : at ^ 7, length, order))
                            .filter(bits -> bits.lastByte() < 8
                                    && message.signals().stream()
                                            .noneMatch(other -> other.bits().overlaps(bits)))
                            .findFirst());
        }
    }

    private static ByteOrder anyOrder(Random random) {
        return random.nextBoolean() ? ByteOrder.INTEL : ByteOrder.MOTOROLA;
    }
}
