package org.canopy.can.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.frame.BitGrid.Piece;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.junit.jupiter.api.Test;

class BitGridTest {
    @Test
    void aMotorolaSignalRunsFromItsMostSignificantBitIntoTheTopOfTheNextByte() {
        BitGrid grid =
                BitGrid.of(message(1, signal("S", 0, 1).withBits(new BitRange(3, 7, ByteOrder.MOTOROLA))), Map.of());

        assertThat(grid.rows().get(0).pieces()).containsExactly(new Piece(0, 3, 0, 0, true, false, false));
        assertThat(grid.rows().get(1).pieces()).containsExactly(new Piece(0, 7, 5, 0, false, true, false));
    }

    @Test
    void anIntelSignalRunsFromItsLeastSignificantBitIntoTheBottomOfTheNextByte() {
        BitGrid grid = BitGrid.of(message(1, signal("S", 3, 7)), Map.of());

        assertThat(grid.rows().get(0).pieces()).containsExactly(new Piece(0, 7, 3, 0, false, true, false));
        assertThat(grid.rows().get(1).pieces()).containsExactly(new Piece(0, 1, 0, 0, true, false, false));
    }

    @Test
    void overlapsGetLanesAndWhatIsOutsideGetsRows() {
        BitGrid grid = BitGrid.of(
                message(1, signal("A", 0, 4), signal("B", 3, 2), signal("C", 7, 2))
                        .withLength(1),
                Map.of());

        assertThat(grid.rows().get(0).pieces())
                .extracting(Piece::signal, Piece::lane, Piece::overlaps)
                .containsExactly(tuple(2, 0, false), tuple(1, 1, true), tuple(0, 0, true));
        assertThat(grid.rows()).extracting(BitGrid.Row::outside).containsExactly(false, true);
    }

    @Test
    void aMultiplexorOffersTheLabelledValuesThatItCanHoldBeforeTheySelectAnything() {
        Signal mode = signal("Mode", 0, 2)
                .withMultiplexor(true)
                .withValueLabels(Stream.of(3, 1, 4)
                        .map(value -> new ValueLabel(BigDecimal.valueOf(value), "Page " + value))
                        .toList());

        assertThat(BitGrid.of(message(1, mode), Map.of()).switches())
                .containsExactly(new BitGrid.Switch(0, BigInteger.ONE, List.of(BigInteger.ONE, BigInteger.valueOf(3))));
    }

    @Test
    void aNestedMultiplexorHasASwitchOnlyWhileItIsPresent() {
        assertThat(BitGrid.of(CodecTest.nested(), Map.of()).switches())
                .extracting(BitGrid.Switch::signal)
                .containsExactly(1);
        assertThat(BitGrid.of(CodecTest.nested(), Map.of(1, BigInteger.ONE)).switches())
                .extracting(BitGrid.Switch::signal)
                .containsExactly(1, 2);
        assertThat(BitGrid.allOf(CodecTest.nested()))
                .extracting(BitGrid::signals)
                .containsExactly(List.of(1, 3, 4), List.of(0, 1, 2, 4));
    }
}
