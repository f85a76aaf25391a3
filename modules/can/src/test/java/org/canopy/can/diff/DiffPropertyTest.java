package org.canopy.can.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.junit.jupiter.api.Test;

class DiffPropertyTest {

    private static final int SEEDS = 3_000;

    @Test
    void applyingADiffGivesTheOtherNetwork() {
        forEachSeed((random, seed) -> {
            Network from = random.network();
            for (Network to : List.of(random.edited(from, 8), random.network())) {
                assertThat(Diff.between(from, to).applyTo(from)).as(seed).isEqualTo(to);
            }
            assertThat(Diff.between(from, from).steps()).as(seed).isEmpty();
        });
    }

    @Test
    void aMergeWithOneSideUnchangedGivesTheOtherSide() {
        forEachSeed((random, seed) -> {
            Network base = random.network();
            for (Network changed : List.of(random.edited(base, 8), random.network())) {
                Merge alone = new Merge(changed, List.of());
                assertThat(Merge.of(base, base, changed, Map.of())).as(seed).isEqualTo(alone);
                assertThat(Merge.of(base, changed, base, Map.of())).as(seed).isEqualTo(alone);
                assertThat(Merge.of(base, changed, changed, Map.of())).as(seed).isEqualTo(alone);
            }
        });
    }

    @Test
    void choosingOneSideEachTimeEndsInANetworkThatCanBeStored() {
        Set<String> kinds = new HashSet<>();
        forEachSeed((random, seed) -> {
            Network base = random.network();
            Network ours = random.edited(base, 25);
            Network theirs = random.edited(base, 25);
            for (Side side : Side.values()) {
                Map<String, Side> choices = new HashMap<>();
                Merge merge = Merge.of(base, ours, theirs, choices);
                for (int round = 0; round < 10 && !merge.openConflicts().isEmpty(); round++) {
                    merge.openConflicts().forEach(conflict -> choices.put(conflict.id(), side));
                    merge = Merge.of(base, ours, theirs, choices);
                }

                choices.keySet().forEach(id -> kinds.add(id.split("/", -1)[0]));
                assertThat(merge.openConflicts()).as(seed).isEmpty();
                assertThat(merge.conflicts())
                        .allSatisfy(conflict ->
                                assertThat(conflict.describe().toString()).isNotBlank());
                assertThat(merge.network().messages())
                        .as(seed)
                        .extracting(Message::id)
                        .doesNotHaveDuplicates();
                assertThat(merge.network().unknownNodes()).as(seed).isEmpty();
            }
        });
        assertThat(kinds)
                .contains("node", "message", "signal", "identifier", "signal-overlap", "signal-outside-message");
    }

    private static void forEachSeed(BiConsumer<RandomEdits, String> check) {
        IntStream.range(0, SEEDS).forEach(seed -> check.accept(new RandomEdits(seed), "seed " + seed));
    }
}
