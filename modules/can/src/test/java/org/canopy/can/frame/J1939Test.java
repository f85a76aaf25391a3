package org.canopy.can.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.network;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.log.LogStatistics;
import org.canopy.can.log.LoggedFrame;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.timing.BitRates;
import org.canopy.can.timing.Timing;
import org.canopy.can.timing.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class J1939Test {
    @Test
    void anIdIsMadeOfItsPartsAgain() {
        new Random(1)
                .ints(1_000, 0, CanId.MAX_EXTENDED)
                .mapToObj(value -> new CanId(value, true))
                .forEach(id -> assertThat(J1939Id.of(id).toCanId()).isEqualTo(id));
    }

    @ParameterizedTest
    @CsvSource({
        "1,1,",
        "2,1,",
        "2,2,ERROR",
        "2,3,NOT_AVAILABLE",
        "4,13,",
        "4,14,ERROR",
        "8,253,",
        "8,254,ERROR",
        "10,1021,",
        "10,1022,ERROR",
        "16,64255,",
        "16,65024,ERROR",
        "16,65279,ERROR",
        "16,65280,NOT_AVAILABLE",
        "32,4294967295,NOT_AVAILABLE"
    })
    void theHighestRawValuesAreNoValues(int length, long raw, J1939.Status status) {
        SignalCodec codec = new SignalCodec(signal("A", 0, length), true);

        assertThat(codec.status(raw).orElse(null)).isEqualTo(status);
        assertThat(codec.physical(raw).isEmpty()).isEqualTo(status != null);
        assertThat(new SignalCodec(signal("A", 0, length)).status(raw)).isEmpty();
    }

    @Test
    void aLabelOfItsOwnOrASignMakesThemOrdinary() {
        Signal labelled = signal("A", 0, 2).withValueLabels(List.of(new ValueLabel(BigDecimal.valueOf(3), "Reverse")));

        assertThat(new SignalCodec(labelled, true).status(3L)).isEmpty();
        assertThat(new SignalCodec(signal("A", 0, 8).withSigned(true), true).status(-1L))
                .isEmpty();
    }

    @Test
    void aLogsRangeLeavesThemOut() {
        MessageCodec codec = new MessageCodec(group(0x18FEF100, 1).withSignals(List.of(signal("A", 0, 8))), true);
        LogStatistics statistics = new LogStatistics();
        for (byte[] data : new byte[][] {{-1}, {7}, {-2}, {9}}) {
            statistics.add(new LoggedFrame(1, 0, "", codec.message().id(), data), codec, codec.decode(data));
        }
        List<Number> ends = new ArrayList<>();

        statistics.forEachSignal((message, spread) ->
                ends.addAll(List.of(spread.minimum().raw(), spread.maximum().raw())));

        assertThat(ends).containsExactly(7L, 9L);
    }

    @ParameterizedTest
    @CsvSource({"0x18FECA00,14,3", "0x18FECA00,15,4", "0x18EF2100,14,5", "0x18EFFF00,14,3"})
    void aLongGroupLoadsTheBusWithAllOfItsFrames(int id, int bytes, int frames) {
        Network network = network(group(id, bytes).withCycleTimeMs(BigDecimal.valueOf(100)));

        Timing.Line line = Timing.of(network, BitRates.of(160_000, null), Map.of(), true)
                .lines()
                .get(0);

        assertThat(line.load()).isEqualTo(frames / 100.0);
        assertThat(line.verdict()).isEqualTo(Verdict.TRANSPORTED);
        assertThat(Checks.of(network, true)).isEmpty();
        assertThat(Checks.of(network, false)).extracting(Finding::rule).containsExactly(Rule.LENGTH_NEEDS_FD);
    }

    @Test
    void groupsClashOnlyIfNothingButTheirPriorityDiffers() {
        Network network =
                network(group(0x18EF2100, 8), group(0x0CEF2100, 8), group(0x18EF2200, 8), group(0x18EF2101, 8));

        assertThat(Checks.of(network, true))
                .extracting(Finding::rule, Finding::messageId)
                .containsExactly(tuple(Rule.PGN_CLASH, new CanId(0x0CEF2100, true)));
    }

    private static Message group(int id, int bytes) {
        return message(id).withId(new CanId(id, true)).withLength(bytes);
    }
}
