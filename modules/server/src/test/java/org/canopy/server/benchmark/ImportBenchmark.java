package org.canopy.server.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.Outcome;

/** A file's way into the database and out again, in turns with canconvert's plain conversion. */
record ImportBenchmark(ApiClient api, long site, Path file) {
    private static final int WARM_UP_ROUNDS = 6;
    private static final int ROUNDS = 11;

    private record Round(double importMs, double exportMs, double canconvertMs) {}

    void run(String kind, Path converted) throws Exception {
        byte[] content = Files.readAllBytes(file);
        List<Round> rounds = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            long bus = api.createBus(site, "Bus" + round);
            rounds.add(new Round(
                    Stopwatch.time(() -> api.importDbc(bus, content)),
                    Stopwatch.time(() -> api.exportDbc(bus)),
                    Stopwatch.time(
                            () -> Outcome.of(new ProcessBuilder("canconvert", file.toString(), converted.toString()))
                                    .success())));
        }
        double canopy = median(rounds, round -> round.importMs() + round.exportMs());
        double canconvert = median(rounds, Round::canconvertMs);
        Figures.row(
                "Import plus export, " + kind,
                Figures.text(
                        "%.0f ms (%.0f + %.0f) against %.0f ms",
                        canopy, median(rounds, Round::importMs), median(rounds, Round::exportMs), canconvert));
    }

    private static double median(List<Round> rounds, Function<Round, Double> time) {
        return Stopwatch.median(rounds.stream().skip(WARM_UP_ROUNDS).map(time).toList());
    }
}
