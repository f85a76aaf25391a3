package org.canopy.can.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.network;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalKey;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
    private static final Signal MODE = signal("Mode", 0, 4).withMultiplexor(true);

    @Test
    void eachOverlappingPairIsOneFindingThatNamesBoth() {
        assertThat(Checks.of(message(1, signal("A", 0, 8), signal("B", 4, 8), signal("C", 7, 1), signal("D", 12, 4))))
                .extracting(finding -> finding.message().toString())
                .containsExactly(
                        "Signals A and B overlap in message Message1.",
                        "Signals A and C overlap in message Message1.",
                        "Signals B and C overlap in message Message1.");
    }

    @Test
    void signalsOfDifferentMultiplexValuesMayShareBits() {
        assertThat(rules(message(1, MODE, selected("A", "Mode", 0, 2), selected("B", "Mode", 3, 3))))
                .isEmpty();
    }

    @Test
    void signalsOverlapWhenTheirMultiplexRangesMeetOrOneIsAlwaysPresent() {
        assertThat(rules(message(1, MODE, selected("A", "Mode", 0, 3), selected("B", "Mode", 3, 4))))
                .containsExactly(Rule.SIGNAL_OVERLAP);
        assertThat(rules(message(1, MODE, selected("A", "Mode", 0, 0), signal("B", 8, 8))))
                .containsExactly(Rule.SIGNAL_OVERLAP);
    }

    @Test
    void aNestedSignalIsAbsentWheneverItsMultiplexorIs() {
        Signal page =
                selected("Page", "Mode", 1, 1).withMultiplexor(true).withBits(new BitRange(4, 4, ByteOrder.INTEL));

        assertThat(rules(message(1, MODE, page, selected("A", "Page", 0, 0), selected("B", "Mode", 2, 2))))
                .isEmpty();
        assertThat(rules(message(1, MODE, page, selected("B", "Mode", 2, 2), selected("A", "Page", 0, 0))))
                .isEmpty();
        assertThat(rules(message(1, MODE, page, selected("A", "Page", 0, 0), selected("B", "Mode", 1, 1))))
                .containsExactly(Rule.SIGNAL_OVERLAP);
    }

    @Test
    void multiplexorsThatSelectEachOtherAreStillChecked() {
        assertThat(rules(message(
                        1,
                        selected("A", "B", 0, 0).withMultiplexor(true),
                        selected("B", "A", 0, 0).withMultiplexor(true))))
                .containsExactly(Rule.SIGNAL_OVERLAP);
    }

    @Test
    void eachDefectOfASignalHasItsRule() {
        assertThat(rules(message(1, signal("A", 57, 8)))).containsExactly(Rule.SIGNAL_OUTSIDE_MESSAGE);
        assertThat(rules(message(1, signal("A", 0, 0)))).containsExactly(Rule.SIGNAL_WITHOUT_BITS);
        assertThat(rules(message(1, signal("A", 0, 8).withMinimum(BigDecimal.ONE))))
                .containsExactly(Rule.MINIMUM_ABOVE_MAXIMUM);
        assertThat(rules(message(1, signal("A", 0, 8).withValueType(ValueType.FLOAT))))
                .containsExactly(Rule.FLOAT_LENGTH);
        assertThat(rules(message(1, signal("A", 0, 8), signal("A", 8, 8)))).containsExactly(Rule.DUPLICATE_SIGNAL_NAME);
        assertThat(rules(message(1, selected("A", "Gone", 0, 0)))).containsExactly(Rule.MULTIPLEXOR_MISSING);
    }

    @Test
    void idsAndLengthsAreJudgedByTheKindOfFrame() {
        assertThat(rules(message(0x7FF))).isEmpty();
        assertThat(rules(message(0x800))).containsExactly(Rule.ID_TOO_LARGE);
        assertThat(rules(message(1).withId(new CanId(0x1FFF_FFFF, true)))).isEmpty();
        assertThat(rules(message(1).withId(new CanId(0x2000_0000, true)))).containsExactly(Rule.ID_TOO_LARGE);
        assertThat(rules(message(1).withLength(12))).containsExactly(Rule.LENGTH_NEEDS_FD);
        assertThat(rules(message(1).withLength(12).withFd(true))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "false, 1, 0, 255, 0",
        "false, 1, 0, 256, 1",
        "true, 1, -128, 127, 0",
        "true, 1, -128, 128, 1",
        "false, -0.5, -127.5, 0, 0",
        "false, 0.392, 0, 100, 0",
        "false, 1E-9999, 0, 2.7E+4161, 1"
    })
    void aRangeThatEightBitsCannotHoldIsAHint(
            boolean signed, BigDecimal factor, BigDecimal minimum, BigDecimal maximum, int hints) {
        Signal signal = signal("A", 0, 8)
                .withSigned(signed)
                .withFactor(factor)
                .withMinimum(minimum)
                .withMaximum(maximum);

        assertThat(rules(message(1, signal))).hasSize(hints).allMatch(rule -> rule.severity() == Severity.HINT);
    }

    @Test
    void unplacedSignalsHaveNoLayout() {
        assertThat(rules(message(0x4000_0000, signal("A", 0, 8), signal("B", 0, 8))
                        .withName(Message.UNPLACED_SIGNALS)
                        .withLength(0)))
                .isEmpty();
    }

    @Test
    void twoMessagesWithOneNameAreAFinding() {
        assertThat(Checks.of(network(message(1), message(2).withName("Message1"))))
                .extracting(Finding::rule)
                .containsExactly(Rule.DUPLICATE_MESSAGE_NAME);
    }

    @Test
    void aRepeatedNameIsToldApartByItsOccurrence() {
        Message message = message(1, signal("A", 0, 8), signal("A", 8, 8), signal("B", 8, 8));

        assertThat(Checks.involving(message, new SignalKey("A", 0))).isEmpty();
        assertThat(Checks.involving(message, new SignalKey("A", 1)))
                .extracting(Finding::rule)
                .containsExactly(Rule.SIGNAL_OVERLAP, Rule.DUPLICATE_SIGNAL_NAME);
    }

    @Test
    void aFloodOfOverlapsIsCutShortWithANoteButOneSignalsAreAllFound() {
        Message message = message(
                1,
                IntStream.range(0, 1000)
                        .mapToObj(index -> signal("S" + index, 0, 8))
                        .toArray(Signal[]::new));

        assertThat(rules(message)).hasSizeLessThan(60_000).endsWith(Rule.OVERLAPS_NOT_LISTED);
        assertThat(Checks.involving(message, new SignalKey("S999", 0))).hasSize(999);
    }

    @Test
    void onlyFourRulesAreErrors() {
        assertThat(Stream.of(Rule.values())
                        .filter(rule -> rule.severity() == Severity.ERROR)
                        .map(Rule::code))
                .containsExactly("signal-overlap", "signal-outside-message", "id-too-large", "minimum-above-maximum");
    }

    private static Signal selected(String name, String multiplexor, int from, int to) {
        ValueRange range = new ValueRange(BigInteger.valueOf(from), BigInteger.valueOf(to));
        return signal(name, 8, 8).withSelectors(List.of(new Selector(multiplexor, List.of(range))));
    }

    private static List<Rule> rules(Message message) {
        return Checks.of(message).stream().map(Finding::rule).toList();
    }
}
