package org.canopy.managers.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.canopy.can.check.Rule;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.Trace;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.Bench;
import org.canopy.managers.rules.CompanyRules;
import org.junit.jupiter.api.Test;

/** Routes between a few signals at random, with forks, joins and loops, against a plain table of what reaches what. */
class RandomRoutesTest {
    private static final int SIGNALS = 7;

    @Test
    void followsForksJoinsAndLoops() {
        Set<Boolean> looped = new HashSet<>();
        for (int seed = 0; seed < 200; seed++) {
            looped.add(check(seed));
        }
        assertThat(looped).containsOnly(true, false);
    }

    /** Says whether there was a loop. */
    private static boolean check(int seed) {
        Bench bench = new Bench();
        List<SignalDto> signals = IntStream.range(0, SIGNALS)
                .mapToObj(i -> signalOnItsOwnBus(bench, i))
                .toList();
        VehicleDto vehicle = bench.store(
                VehicleDto.class,
                Values.of("siteId", bench.bus.siteId())
                        .with("name", "Truck")
                        .with("busIds", signals.stream().map(SignalDto::busId).toList()));
        Random random = new Random(seed);
        boolean[][] reaches = new boolean[SIGNALS][SIGNALS];
        for (int from = 0; from < SIGNALS; from++) {
            for (int to = 0; to < SIGNALS; to++) {
                reaches[from][to] = from != to && random.nextInt(SIGNALS) == 0;
                if (reaches[from][to]) {
                    bench.store(
                            RouteDto.class,
                            Values.of("siteId", vehicle.siteId())
                                    .with("vehicleId", vehicle.id())
                                    .with("sourceSignalId", signals.get(from).id())
                                    .with("targetSignalId", signals.get(to).id()));
                }
            }
        }
        close(reaches);

        Wiring wiring = Wiring.of(bench.snapshot(), vehicle);
        for (int i = 0; i < SIGNALS; i++) {
            boolean[] reached = reaches[i];
            long id = signals.get(i).id();
            assertThat(wiring.behind(List.of(id)).stream().map(Link.Hop::target).distinct())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, SIGNALS)
                            .filter(to -> reached[to])
                            .mapToObj(signals::get)
                            .toList());
            Tracer.of(wiring, id, message -> BigDecimal.ONE)
                    .ifPresent(trace -> assertThat(trace.ways())
                            .as("seed %d", seed)
                            .anySatisfy(way -> assertThat(way.legs())
                                    .extracting(Trace.Leg::signalId)
                                    .contains(id))
                            .allSatisfy(way -> assertThat(way.ageMs())
                                    .isEqualTo(11.0 * way.legs().size())));
        }
        boolean loop = IntStream.range(0, SIGNALS).anyMatch(i -> reaches[i][i]);
        assertThat(Defect.in(bench.snapshot(), wiring, null).stream()
                        .anyMatch(defect -> defect.rule() == Rule.ROUTE_LOOP))
                .as("seed %d", seed)
                .isEqualTo(loop);
        return loop;
    }

    private static SignalDto signalOnItsOwnBus(Bench bench, int number) {
        Values onBus = Values.of(
                "busId",
                bench.store(
                                BusDto.class,
                                CompanyRules.NEW_BUS
                                        .with("siteId", bench.bus.siteId())
                                        .with("name", "Bus" + number))
                        .id());
        MessageDto message = bench.store(
                MessageDto.class,
                onBus.with("name", "Drive").with("canId", 1).with("length", 8).with("cycleTimeMs", BigDecimal.TEN));
        return bench.signal(message, "Speed", 0, onBus);
    }

    /** Warshall's algorithm. */
    private static void close(boolean[][] reaches) {
        for (int via = 0; via < SIGNALS; via++) {
            for (boolean[] from : reaches) {
                for (int to = 0; to < SIGNALS; to++) {
                    from[to] |= from[via] && reaches[via][to];
                }
            }
        }
    }
}
