package org.canopy.can.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.network;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.junit.jupiter.api.Test;

class MergeTest {

    private static final Signal SPEED = signal("Speed", 0, 16);
    private static final Network BASE = with(SPEED);

    @Test
    void changesToDifferentFieldsAndEntriesAreAllKept() {
        ValueLabel off = new ValueLabel(BigDecimal.ZERO, "Off");
        ValueLabel on = new ValueLabel(BigDecimal.ONE, "On");

        Merge merge = Merge.of(
                BASE,
                with(SPEED.withUnit("rpm").withValueLabels(List.of(on))),
                with(SPEED.withName("Rpm").withValueLabels(List.of(off))),
                Map.of());

        assertThat(merge)
                .isEqualTo(new Merge(
                        with(SPEED.withName("Rpm").withUnit("rpm").withValueLabels(List.of(off, on))), List.of()));
    }

    @Test
    void twoValuesForOneFieldAreAChoice() {
        Network ours = with(SPEED.withUnit("rpm").withDescription("Ours"));

        assertChoice(
                BASE,
                ours,
                with(SPEED.withUnit("Hz")),
                "signal/0x1/Speed/unit",
                ours,
                with(SPEED.withUnit("Hz").withDescription("Ours")));
    }

    @Test
    void removingWhatTheOtherHasChangedIsAChoice() {
        Network ours = with(SPEED.withUnit("rpm"));

        assertChoice(BASE, ours, with(), "signal/0x1/Speed", ours, with());
        assertChoice(BASE, ours, network(), "message/0x1", ours, network());
    }

    @Test
    void twoEditsThatOverlapOnlyTogetherAreAChoice() {
        Signal flow = signal("Flow", 16, 8);
        Network ours = with(signal("Speed", 0, 24).withUnit("rpm"));

        assertChoice(
                BASE,
                ours,
                with(SPEED, flow),
                "signal-overlap/0x1/Speed/Flow",
                ours,
                with(SPEED.withUnit("rpm"), flow));
    }

    @Test
    void anOverlapThatOneSideHadAnywayIsNone() {
        Signal flow = signal("Flow", 8, 8);

        assertThat(Merge.of(BASE, with(SPEED.withUnit("rpm")), with(SPEED, flow), Map.of()))
                .isEqualTo(new Merge(with(SPEED.withUnit("rpm"), flow), List.of()));
    }

    @Test
    void aShorterMessageAndASignalAtItsEndAreAChoice() {
        Network ours = network(message(1, SPEED).withLength(2));
        Network theirs = with(SPEED, signal("Flow", 56, 8));

        assertChoice(BASE, ours, theirs, "signal-outside-message/0x1/Flow", ours, theirs);
    }

    @Test
    void twoMessagesAtOneIdAreAChoice() {
        Network ours = network(message(1, SPEED).withId(new CanId(2, false)));
        Network theirs = network(message(1, SPEED), message(2));

        assertChoice(BASE, ours, theirs, "identifier/0x2", ours, theirs);
    }

    @Test
    void aNewUseOfANodeFollowsItsRenameAndStandsAgainstItsRemoval() {
        Network base = network(message(1, SPEED), message(2).withSenders(List.of("Cab")))
                .withNodes(List.of(new Node("Cab", null, List.of(), "")));
        Network ours = base.withMessages(List.of(
                message(1, SPEED.withReceivers(List.of("Cab"))), base.messages().get(1)));

        assertThat(Merge.of(base, ours, base.withNodeRenamed("Cab", "Panel"), Map.of()))
                .isEqualTo(new Merge(ours.withNodeRenamed("Cab", "Panel"), List.of()));
        assertThat(Merge.of(base, ours, base.withoutNode("Cab"), Map.of("node/Cab", Side.THEIRS))
                        .network())
                .isEqualTo(base.withoutNode("Cab"));
        assertThat(Merge.of(base, ours, base.withoutNode("Cab"), Map.of()).openConflicts())
                .extracting(Conflict::id)
                .containsExactly("node/Cab");
    }

    @Test
    void aValueOfAnEnumerationKeepsItsMeaningWhenTheOtherSideReordersTheLabels() {
        Definitions old = sendTypes("Cyclic", "Event");
        Function<Integer, Network> valued = index -> with(SPEED.withAttributes(
                List.of(new Attribute("Send", AttributeValue.of(BigDecimal.valueOf(index)), null))));

        Merge merge = Merge.of(
                BASE.withDefinitions(old),
                valued.apply(1).withDefinitions(old),
                BASE.withDefinitions(sendTypes("Event", "Cyclic")),
                Map.of());

        assertThat(merge)
                .isEqualTo(new Merge(valued.apply(0).withDefinitions(sendTypes("Event", "Cyclic")), List.of()));
    }

    @Test
    void aLabelThatOneSideDropsStaysIfTheOtherHasNewlyUsedIt() {
        Definitions old = sendTypes("Cyclic", "None");
        Function<Integer, Network> valued = index -> with(SPEED.withAttributes(
                List.of(new Attribute("Send", AttributeValue.of(BigDecimal.valueOf(index)), null))));
        Function<Definitions, Network> against = theirs -> Merge.of(
                        BASE.withDefinitions(old),
                        valued.apply(1).withDefinitions(old),
                        BASE.withDefinitions(theirs),
                        Map.of())
                .network();

        assertThat(against.apply(sendTypes("Cyclic"))).isEqualTo(valued.apply(1).withDefinitions(old));
        assertThat(against.apply(sendTypes("Cyclic", "Never")))
                .isEqualTo(valued.apply(2).withDefinitions(sendTypes("Cyclic", "Never", "None")));
    }

    @Test
    void anEditDoesNotLandOnWhatHasReplacedItsSubject() {
        Network base = with(SPEED.withUnit("rpm"));
        Network ours = with(SPEED.withUnit("rpm").withFactor(BigDecimal.TEN));
        Network otherSignal = with(signal("Doors", 0, 16));
        Network otherMessage = network(message(1, signal("Doors", 0, 8)).withName("Body"));

        Merge signals = Merge.of(base, ours, otherSignal, Map.of("signal/0x1/Speed", Side.THEIRS));
        Merge messages = Merge.of(base, ours, otherMessage, Map.of("message/0x1", Side.THEIRS));

        assertThat(List.of(signals.network(), messages.network())).containsExactly(otherSignal, otherMessage);
        assertThat(List.of(signals.conflicts(), messages.conflicts()))
                .allSatisfy(conflicts -> assertThat(conflicts).hasSize(1));
    }

    @Test
    void twoNewMessagesWithOneIdOrOneNameAreAChoice() {
        Network ours = network(message(1, SPEED), message(2, SPEED).withName("New"));
        Network sameId =
                network(message(1, SPEED), message(2, signal("Flow", 16, 8)).withName("Other"));
        Network sameName = network(message(1, SPEED), message(3).withName("New"));

        assertChoice(BASE, ours, sameId, "identifier/0x2", ours, sameId);
        assertChoice(BASE, ours, sameName, "name/New", ours, sameName);
    }

    @Test
    void twoNewSendersAreAChoice() {
        Function<String, Network> sentBy = node -> network(message(1, SPEED).withSenders(List.of(node)))
                .withNodes(Stream.of("A", "B", "C")
                        .map(name -> new Node(name, null, List.of(), ""))
                        .toList());

        assertChoice(
                sentBy.apply("A"),
                sentBy.apply("B"),
                sentBy.apply("C"),
                "message/0x1/senders",
                sentBy.apply("B"),
                sentBy.apply("C"));
    }

    private static Definitions sendTypes(String... labels) {
        return Definitions.NONE.withAttributeDefinitions(List.of(new AttributeDefinition(
                "Send",
                AttributeOwner.SIGNAL,
                AttributeDefinition.ENUM,
                Stream.of(labels).map(AttributeValue::of).toList(),
                null)));
    }

    private static void assertChoice(
            Network base, Network ours, Network theirs, String id, Network ifOurs, Network ifTheirs) {
        assertThat(Merge.of(base, ours, theirs, Map.of()).openConflicts())
                .extracting(Conflict::id)
                .containsExactly(id);
        Map.of(Side.OURS, ifOurs, Side.THEIRS, ifTheirs).forEach((side, expected) -> {
            Merge merge = Merge.of(base, ours, theirs, Map.of(id, side));
            assertThat(merge.openConflicts()).isEmpty();
            assertThat(merge.network()).isEqualTo(expected);
        });
    }

    private static Network with(Signal... signals) {
        return network(message(1, signals));
    }
}
