package org.canopy.dto.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PositionsTest {
    @Test
    void aNewRowGoesBetweenItsNeighboursWithoutMovingThem() {
        assertThat(Positions.arrange(Arrays.asList(1024L, null, 2048L))).containsExactly(1024, 1536, 2048);
    }

    @Test
    void movingTheLastRowToTheFrontChangesOnlyThatRow() {
        assertThat(Positions.arrange(List.of(4096L, 1024L, 2048L, 3072L))).containsExactly(0, 1024, 2048, 3072);
    }

    @Test
    void aFullGapMovesOnlyTheRowsThatAreInTheWay() {
        assertThat(Positions.arrange(Arrays.asList(1L, null, 2L, 3001L))).containsExactly(1, 1001, 2001, 3001);
    }

    @Test
    void anyOrderGetsRisingPositionsThatThenStay() {
        Random random = new Random(7);
        for (int round = 0; round < 2_000; round++) {
            List<Long> present = new ArrayList<>();
            for (int row = random.nextInt(12); row > 0; row--) {
                present.add(random.nextInt(4) == 0 ? null : (long) random.nextInt(20));
            }
            long[] arranged = Positions.arrange(present);
            assertThat(arranged)
                    .as("%s", present)
                    .hasSameSizeAs(present)
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(Positions.arrange(Arrays.stream(arranged).boxed().toList()))
                    .isEqualTo(arranged);
        }
    }
}
