package org.canopy.can.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.network;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.junit.jupiter.api.Test;

class DiffTest {

    private static final Signal SPEED = signal("Speed", 0, 16).withReceivers(List.of("Cab"));
    private static final Signal LEVEL = signal("Level", 16, 8)
            .withReceivers(List.of("Pump"))
            .withValueLabels(List.of(new ValueLabel(BigDecimal.ZERO, "Empty")));
    private static final Message STATUS = message(1, SPEED, LEVEL)
            .withName("Status")
            .withSenders(List.of("Engine"))
            .withCycleTimeMs(BigDecimal.TEN);

    @Test
    void itSaysWhatAChangeMeansAndWhomItBreaks() {
        assertThat(to(SPEED.withName("Rpm"), LEVEL)).containsExactly("RENAMED Signal Status.Speed: name Speed → Rpm");
        assertThat(to(SPEED.withBits(new BitRange(32, 16, ByteOrder.INTEL)), LEVEL))
                .containsExactly("MOVED_BITS Signal Status.Speed: start bit 0 (Intel) → 32 (Intel) breaks [Cab]");
        assertThat(to(SPEED.withFactor(new BigDecimal("0.50")), LEVEL))
                .containsExactly("CHANGED_SCALING Signal Status.Speed: factor 1 → 0.5 breaks [Cab]");
        assertThat(to(SPEED.withMaximum(BigDecimal.TEN), LEVEL))
                .containsExactly("CHANGED_SCALING Signal Status.Speed: maximum 0 → 10");
        assertThat(to(SPEED, signal("Flow", 40, 8)))
                .containsExactly(
                        "REMOVED Signal Status.Level was removed: 16 (Intel) + 8 breaks [Pump]",
                        "ADDED Signal Status.Flow was added: 40 (Intel) + 8");
    }

    @Test
    void aNewLabelBreaksNobodyButAnotherMeaningDoes() {
        ValueLabel full = new ValueLabel(BigDecimal.ONE, "Full");

        assertThat(to(SPEED, LEVEL.withValueLabels(List.of(LEVEL.valueLabels().get(0), full))))
                .singleElement()
                .asString()
                .endsWith("nothing → 1 = Full");
        assertThat(to(SPEED, LEVEL.withValueLabels(List.of(new ValueLabel(BigDecimal.ZERO, "Full")))))
                .singleElement()
                .asString()
                .endsWith("breaks [Pump]");
    }

    @Test
    void aMessageBreaksAllItsReceiversIfItMovesShrinksOrSlowsDown() {
        for (Message breaking : List.of(
                STATUS.withId(new CanId(2, false)),
                STATUS.withLength(4),
                STATUS.withCycleTimeMs(BigDecimal.valueOf(20)),
                STATUS.withCycleTimeMs(null))) {
            assertThat(lines(network(STATUS), network(breaking)))
                    .singleElement()
                    .asString()
                    .endsWith("breaks [Cab, Pump]");
        }
        assertThat(lines(
                        network(STATUS),
                        network(STATUS.withCycleTimeMs(BigDecimal.ONE).withLength(12))))
                .hasSize(2)
                .noneMatch(line -> line.contains("breaks"));
    }

    @Test
    void aRenamedNodeOrMultiplexorIsOneDifference() {
        Network withNode = network(STATUS).withNodes(List.of(new Node("Engine", null, List.of(), "")));
        Function<String, Network> selectedBy = name -> network(message(
                1,
                signal(name, 0, 8).withMultiplexor(true),
                signal("Hours", 8, 8)
                        .withSelectors(List.of(new Selector(name, List.of(ValueRange.of(BigInteger.ONE)))))));

        assertThat(lines(withNode, withNode.withNodeRenamed("Engine", "Motor")))
                .containsExactly("RENAMED Node Engine: name Engine → Motor");
        assertThat(lines(selectedBy.apply("Page"), selectedBy.apply("Mode")))
                .containsExactly("RENAMED Signal Message1.Page: name Page → Mode");
    }

    @Test
    void anotherOrderIsNoDifference() {
        assertThat(lines(network(STATUS, message(2)), network(message(2), STATUS.withSignals(List.of(LEVEL, SPEED)))))
                .isEmpty();
    }

    private static List<String> to(Signal... signals) {
        return lines(network(STATUS), network(STATUS.withSignals(List.of(signals))));
    }

    private static List<String> lines(Network from, Network to) {
        return Diff.between(from, to).ofMeaning().stream()
                .map(step ->
                        step.meaning() + " " + step.describe() + (step.breaking() ? " breaks " + step.receivers() : ""))
                .toList();
    }
}
