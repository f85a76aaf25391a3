package org.canopy.can.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.network;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalKey;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.timing.BitRates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusChecksTest {
    private static final BusProfile ANY = BusProfile.open(null, Map.of());
    private static final Signal RECEIVED = signal("A", 0, 2).withReceivers(List.of("Panel"));
    private static final Message SOUND = message(1, RECEIVED).withSenders(List.of("Pump"));

    @Test
    void aMessageNeedsASenderAndEachSignalAReceiver() {
        assertThat(rules(ANY, SOUND)).isEmpty();
        assertThat(rules(ANY, SOUND.withSenders(List.of()))).containsExactly(Rule.NO_SENDER);
        assertThat(BusChecks.of(network(SOUND.withSignals(List.of(RECEIVED, signal("B", 8, 1)))), ANY))
                .extracting(Finding::rule, Finding::signals)
                .containsExactly(tuple(Rule.NO_RECEIVER, List.of(new SignalKey("B", 0))));
    }

    @Test
    void canFdHasOnlySomeLengths() {
        assertThat(rules(ANY, SOUND.withFd(true).withLength(13))).containsExactly(Rule.LENGTH_NOT_IN_FD);
        assertThat(rules(ANY, SOUND.withFd(true).withLength(48))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "false, 3, 0",
        "false, 4, 1",
        "false, -1, 1",
        "false, 0.5, 1",
        "true, -2, 0",
        "true, 2, 1",
        "true, 1E+9999, 1"
    })
    void aLabelNeedsAValueThatTwoBitsHold(boolean signed, BigDecimal value, int findings) {
        Signal labelled = RECEIVED.withSigned(signed).withValueLabels(List.of(new ValueLabel(value, "On")));

        assertThat(rules(ANY, SOUND.withSignals(List.of(labelled))))
                .isEqualTo(Collections.nCopies(findings, Rule.LABEL_EXCEEDS_BITS));
    }

    @Test
    void theBusTypeLimitsTheKindsOfFrame() {
        assertThat(rules(
                        new BusProfile(true, false, false, null, Map.of()),
                        SOUND.withId(new CanId(1, true)).withFd(true)))
                .containsExactly(Rule.ID_NOT_ALLOWED, Rule.FD_NOT_ALLOWED);
        assertThat(rules(new BusProfile(false, true, false, null, Map.of()), SOUND))
                .containsExactly(Rule.ID_NOT_ALLOWED);
    }

    @Test
    void timingIsCheckedWhereTheBitRateIsKnown() {
        BusProfile slow = BusProfile.open(BitRates.of(125_000, null), Map.of(SOUND.id(), BigDecimal.ONE));

        assertThat(rules(slow, SOUND.withCycleTimeMs(BigDecimal.TEN))).containsExactly(Rule.DEADLINE_MISSED);
        assertThat(rules(slow, SOUND.withCycleTimeMs(BigDecimal.ONE))).containsExactly(Rule.BUS_OVERLOADED);
        assertThat(rules(ANY, SOUND.withCycleTimeMs(BigDecimal.ONE))).isEmpty();
    }

    private static List<Rule> rules(BusProfile bus, Message message) {
        return BusChecks.of(network(message), bus).stream().map(Finding::rule).toList();
    }
}
