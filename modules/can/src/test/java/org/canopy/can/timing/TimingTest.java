package org.canopy.can.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    private static final BitRates SLOW = BitRates.of(125_000, null);

    @Test
    void theExampleOfThePaperNeedsTheSecondInstance() {
        Timing timing =
                Timing.of(network(periodic(3, 7, "3.5"), periodic(1, 7, "2.5"), periodic(2, 7, "3.5")), SLOW, Map.of());

        assertThat(responses(timing)).containsExactly("2", "3", "3.5");
        assertThat(timing.load()).isCloseTo(0.9714, within(0.0001));
        assertThat(timing.lines()).extracting(Timing.Line::verdict).containsOnly(Verdict.MET);
    }

    @Test
    void aDeadlineTakesThePlaceOfThePeriod() {
        Timing timing = Timing.of(
                network(periodic(1, 7, "10"), periodic(2, 7, "10")),
                SLOW,
                Map.of(new CanId(2, false), new BigDecimal("1.999")));

        assertThat(timing.lines()).extracting(Timing.Line::verdict).containsExactly(Verdict.MET, Verdict.MISSED);
    }

    @Test
    @Timeout(20)
    void aFullBusHasNoBoundBehindThePointWhereItIsFull() {
        assertThat(Timing.of(
                                network(periodic(1, 7, "3"), periodic(2, 7, "1.5"), periodic(3, 7, "1E-9999")),
                                SLOW,
                                Map.of())
                        .lines())
                .extracting(Timing.Line::verdict)
                .containsExactly(Verdict.MET, Verdict.UNBOUNDED, Verdict.UNBOUNDED);
        assertThat(Timing.of(network(periodic(1, 7, "1.000000001"), periodic(2, 7, "1E+9999")), SLOW, Map.of())
                        .overloaded())
                .isTrue();
    }

    @Test
    void whatIsNotAnalysedStillBlocksWhateverItsPriority() {
        Timing timing = Timing.of(
                network(message(1).withLength(7), periodic(2, 0, "10"), periodic(3, 100, "10")), SLOW, Map.of());

        assertThat(timing.lines())
                .extracting(Timing.Line::verdict)
                .containsExactly(Verdict.NO_PERIOD, Verdict.MET, Verdict.TOO_LONG);
        assertThat(timing.lines().get(1).responseMs()).isEqualByComparingTo("2.52");
    }

    @Test
    void eachMessageWithoutAPeriodGoesOnceBeforeThoseOfLowerPriority() {
        Timing timing = Timing.of(
                network(
                        periodic(1, 7, "100"),
                        message(2).withLength(7),
                        message(3).withLength(7),
                        periodic(4, 7, "100"),
                        message(5).withLength(0),
                        periodic(6, 7, "100")),
                SLOW,
                Map.of());

        assertThat(timing.lines().get(0).responseMs()).isEqualByComparingTo("2");
        assertThat(timing.lines().get(3).responseMs()).isEqualByComparingTo("5");
        assertThat(timing.lines().get(5).responseMs()).isEqualByComparingTo("5.44");
    }

    @Test
    void theFirstElevenBitsDecideAndThenTheStandardFrameWins() {
        List<CanId> order =
                List.of(new CanId(0x3FFFF, true), new CanId(1, false), new CanId(0x40000, true), new CanId(2, false));

        assertThat(order.stream().map(Timing::rank).toList()).isSorted().doesNotHaveDuplicates();
    }

    /** The totals follow from the field sizes in Linux's can/length.h. */
    @ParameterizedTest
    @CsvSource({"false, 0, 34, 33", "false, 8, 34, 113", "false, 17, 34, 238", "false, 64, 34, 678", "true, 64, 57, 679"
    })
    void anFdFrameIsPaddedAndSendsItsDataFaster(boolean extended, int bytes, int nominal, int data) {
        assertThat(FrameBits.fd(extended, bytes, true)).isEqualTo(new FrameBits(nominal, data));
        assertThat(FrameBits.fd(extended, bytes, false)).isEqualTo(new FrameBits(nominal + data, 0));
    }

    @Test
    void anFdMessageUsesTheDataRateUnlessItsAttributeForbidsThat() {
        Message fast = periodic(1, 64, "10").withFd(true);
        Message slow = periodic(2, 64, "10")
                .withFd(true)
                .withAttributes(List.of(new Attribute("CANFD_BRS", AttributeValue.of(BigDecimal.ZERO), null)));

        assertThat(Timing.of(network(fast, slow), new BitRates(500_000, 2_000_000), Map.of())
                        .lines())
                .extracting(line -> line.transmissionMs().toPlainString())
                .containsExactly("0.407", "1.424");
    }

    @Test
    void noSimulatedBusIsSlowerThanTheBoundAndSomeReachIt() {
        Random random = new Random(2007);
        int reached = 0;
        for (int bus = 0; bus < 300; bus++) {
            Message[] messages = IntStream.rangeClosed(1, 2 + random.nextInt(8))
                    .mapToObj(id -> periodic(
                            id,
                            random.nextInt(9),
                            BigDecimal.valueOf(20 + random.nextInt(100), 1).toString()))
                    .toArray(Message[]::new);
            List<Timing.Line> lines =
                    Timing.of(network(messages), SLOW, Map.of()).lines();
            long[] seen = simulate(lines, random, bus % 2 == 0);
            for (int index = 0; index < seen.length; index++) {
                if (lines.get(index).responseMs() != null) {
                    assertThat(seen[index])
                            .as("bus %d, message %d", bus, index)
                            .isLessThanOrEqualTo(micros(lines.get(index).responseMs()));
                    reached += seen[index] == micros(lines.get(index).responseMs()) ? 1 : 0;
                }
            }
        }
        assertThat(reached).isGreaterThan(50);
    }

    /** The longest response of each message in two seconds, in microseconds. */
    private static long[] simulate(List<Timing.Line> lines, Random random, boolean together) {
        long[] queued = lines.stream()
                .mapToLong(line -> together ? 0 : random.nextInt(3_000))
                .toArray();
        long[] worst = new long[queued.length];
        for (long now = 0; now < 2_000_000; ) {
            long start = Math.max(now, LongStream.of(queued).min().orElseThrow());
            int winner = IntStream.range(0, queued.length)
                    .filter(index -> queued[index] <= start)
                    .findFirst()
                    .orElseThrow();
            now = start + micros(lines.get(winner).transmissionMs());
            worst[winner] = Math.max(worst[winner], now - queued[winner]);
            queued[winner] += micros(lines.get(winner).message().cycleTimeMs());
        }
        return worst;
    }

    private static long micros(BigDecimal milliseconds) {
        return milliseconds.movePointRight(3).longValueExact();
    }

    private static List<String> responses(Timing timing) {
        return timing.lines().stream()
                .map(line -> line.responseMs().toPlainString())
                .toList();
    }

    private static Message periodic(int id, int bytes, String periodMs) {
        return message(id).withLength(bytes).withCycleTimeMs(new BigDecimal(periodMs));
    }
}
