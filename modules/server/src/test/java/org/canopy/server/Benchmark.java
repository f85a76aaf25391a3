package org.canopy.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.canopy.server.Stopwatch.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.CanopyProcess;

/** What deploy/benchmark runs: a file's way into the database and out again, beside canconvert's plain conversion. */
public final class Benchmark {
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 11;
    private static final int COMPARED_SIGNALS = 3_000;

    private record Round(double importMs, double exportMs, double canconvertMs) {
        double canopyMs() {
            return importMs + exportMs;
        }
    }

    private final ApiClient api;
    private final long site;
    private final Path file;
    private final Path converted;

    private Benchmark(ApiClient api, Path file, Path converted) throws IOException, InterruptedException {
        this.api = api;
        this.site = api.createSite("BENCH");
        this.file = file;
        this.converted = converted;
    }

    public static void main(String[] arguments) throws Exception {
        try (CanopyProcess server = new CanopyProcess().with("CANOPY_JAVA_OPTS", "-Xmx512m")) {
            new Benchmark(
                            ApiClient.asAdmin(server.start()),
                            Path.of(arguments[0]),
                            server.data().resolve("out.dbc"))
                    .run();
        }
    }

    private void run() throws Exception {
        List<Round> all = new ArrayList<>();
        for (int i = 0; i < WARM_UP_ROUNDS + ROUNDS; i++) {
            all.add(round(api.createBus(site, "Bus" + i)));
        }
        List<Round> warm = all.subList(WARM_UP_ROUNDS, all.size());

        System.out.printf(
                "%s, 512 MB heap, %d rounds after %d to warm up%n", file.getFileName(), ROUNDS, WARM_UP_ROUNDS);
        System.out.printf("%-16s %8s %8s %8s%n", "ms", "median", "least", "most");
        report("import", warm.stream().map(Round::importMs));
        report("export", warm.stream().map(Round::exportMs));
        double canopy = report("import + export", warm.stream().map(Round::canopyMs));
        double canconvert = report("canconvert", warm.stream().map(Round::canconvertMs));
        System.out.printf(Locale.ROOT, "%-16s %8.2f%n", "ratio", canopy / canconvert);
        compareStates();
        new SheetBenchmark(api, site).run();
        new LogBenchmark(api, site).run(file);
    }

    /** The file, filled up to 3,000 signals, against itself with a hundred signals rescaled. */
    private void compareStates() throws Exception {
        long bus = api.createBus(site, "Compared");
        api.importDbc(bus, Files.readAllBytes(file));
        fillUp(bus);
        long release = api.create("releases", Map.of("busId", bus, "name", "1", "acceptFindings", true));
        long first = lastRevision(bus);
        for (JsonNode signal : api.get("signals?limit=100&busId=" + bus).get("items")) {
            api.patch("signals/" + signal.get("id"), Map.of("factor", "0.123"));
        }
        String diff = "buses/" + bus + "/diff?";
        System.out.printf(
                "Comparing %d signals, with %d differences%n",
                api.total("signals?busId=" + bus), api.total(diff + "fromReleaseId=" + release));
        repeat("release, now", diff + "fromReleaseId=" + release);
        repeat("revision, now", diff + "fromRevision=" + first);
        repeat("two revisions", diff + "fromRevision=" + first + "&toRevision=" + lastRevision(bus));
    }

    private void fillUp(long bus) throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder(Files.readString(file, ISO_8859_1));
        long missing = COMPARED_SIGNALS - api.total("signals?busId=" + bus);
        for (int index = 0; index < missing; index++) {
            if (index % 8 == 0) {
                text.append("\nBO_ %d Added%d: 8 Sender\n".formatted(0x9F00_0000L + index, index));
            }
            text.append(" SG_ Value%d : %d|8@1+ (1,0) [0|0] \"\" Receiver\n".formatted(index, index % 8 * 8));
        }
        api.importDbc(bus, text.toString().getBytes(ISO_8859_1));
    }

    private long lastRevision(long bus) throws IOException, InterruptedException {
        return api.get("revisions?limit=1&busId=" + bus).at("/items/0/id").asLong();
    }

    private void repeat(String name, String route) throws Exception {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < WARM_UP_ROUNDS + ROUNDS; i++) {
            times.add(time(() -> api.get(route)));
        }
        report(name, times.stream().skip(WARM_UP_ROUNDS));
    }

    private Round round(long emptyBus) throws Exception {
        byte[] content = Files.readAllBytes(file);
        return new Round(
                time(() -> api.importDbc(emptyBus, content)),
                time(() -> api.exportDbc(emptyBus)),
                time(this::canconvert));
    }

    private String canconvert() throws IOException, InterruptedException {
        Process process = new ProcessBuilder("canconvert", file.toAbsolutePath().toString(), converted.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("canconvert failed:\n" + output);
        }
        return output;
    }

    /** Prints a row and returns its median. */
    private static double report(String name, Stream<Double> times) {
        List<Double> sorted = times.sorted().toList();
        double median = sorted.get(ROUNDS / 2);
        System.out.printf("%-16s %8.0f %8.0f %8.0f%n", name, median, sorted.get(0), sorted.get(ROUNDS - 1));
        return median;
    }
}
