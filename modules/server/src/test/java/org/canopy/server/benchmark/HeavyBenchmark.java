package org.canopy.server.benchmark;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.TreeMap;
import org.canopy.server.load.Loads;
import org.canopy.server.support.Answer;
import org.canopy.server.support.CanopyProcess;

/** Times the loads that LoadIT runs. */
final class HeavyBenchmark {
    private HeavyBenchmark() {}

    static void run() throws Exception {
        try (CanopyProcess server = Benchmark.server("h2")) {
            Loads loads = new Loads(server);
            Figures.row(
                    "A session after " + Loads.PAGES + " pages",
                    Figures.text("%.2f MB", loads.openSessions(Loads.PAGES) / 1e6));
            report("Comparing 100,000 signals beside " + Loads.SESSIONS + " such sessions", loads.comparison());
            report("The handbooks of 10,000 messages of 64 bytes, and of 100,000 signals", loads.handbooks());
            report("Four requests for the findings of that bus", loads.fourTimesTheFindings());
            report("Its export, findings, comparison and xlsx together", loads.exportFindingsComparisonAndWorkbook());
            report("Eight dry runs of 42 MB", loads.eightDryRuns());
            report(
                    "An import that changes every signal, and " + Loads.WRITERS + " writers behind it",
                    loads.writersBehindAnImport(() -> {}));
            report(
                    "Its deletion, and " + Loads.WRITERS + " writers who find it gone",
                    loads.writersBehindADeletion(() -> {}));
        }
    }

    private static void report(String load, Loads.Result result) {
        String statuses =
                result.answers().stream()
                        .collect(groupingBy(Answer::status, TreeMap::new, counting()))
                        .entrySet()
                        .stream()
                        .map(status -> status.getValue() + " × " + status.getKey())
                        .collect(joining(", "));
        Figures.row(
                load,
                Figures.text(
                        "%s in %.0f s; another bus within %d ms",
                        statuses,
                        result.took().toMillis() / 1000.0,
                        result.slowestBeside().toMillis()));
    }
}
