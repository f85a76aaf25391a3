package org.canopy.server.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Distribution;
import org.canopy.server.support.RunningCanopy;

/** What deploy/benchmark runs. It takes a DBC file, and the names of the parts to run if not all. */
public final class Benchmark {
    private static final List<String> PARTS = List.of(
            "formats",
            "pages",
            "h2",
            "postgresql",
            "requests",
            "vehicles",
            "growth",
            "loads",
            "sheets",
            "logs",
            "company");

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path file = Path.of(arguments[0]);
        Figures.begin();
        for (String part : arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : PARTS) {
            switch (part) {
                case "formats" -> new FormatBenchmark(file).run();
                case "h2", "postgresql", "sheets", "logs" -> onOneBus(file, part);
                case "pages" ->
                    PageBenchmark.run(Distribution.HOME.resolveSibling("release-1.0/modules/server/target/canopy"));
                case "requests" -> requests(file);
                case "vehicles" -> vehicles();
                case "growth" -> growth();
                case "loads" -> HeavyBenchmark.run();
                case "company" -> CompanyBenchmark.run();
                default -> throw new IllegalArgumentException("The parts are " + PARTS);
            }
        }
    }

    /** With the JVM's options as they are shipped. */
    static CanopyProcess server(String kind) throws Exception {
        return new CanopyProcess().with("CANOPY_JAVA_OPTS", "").on(kind);
    }

    private static void onOneBus(Path file, String part) throws Exception {
        try (CanopyProcess server = server(part.equals("postgresql") ? part : "h2")) {
            ApiClient api = ApiClient.asAdmin(server.with("CANOPY_JAVA_OPTS", part.equals("sheets") ? "-Xmx512m" : "")
                    .start());
            long site = api.createSite("BENCH");
            switch (part) {
                case "sheets" -> new SheetBenchmark(api, site).run();
                case "logs" -> new LogBenchmark(api, site).run(file);
                default ->
                    new ImportBenchmark(api, site, file).run(part, server.data().resolve("out.dbc"));
            }
            if (part.equals("h2")) {
                new CompareBenchmark(api, site).run(file);
            }
        }
    }

    private static void requests(Path file) throws Exception {
        for (String kind : List.of("h2", "postgresql")) {
            try (CanopyProcess server = server(kind)) {
                new RequestBenchmark(server, Caller.admin(server.start()), file).run(kind);
            }
        }
    }

    private static void vehicles() throws Exception {
        for (String kind : List.of("h2", "postgresql")) {
            try (CanopyProcess server = server(kind)) {
                new VehicleBenchmark(Caller.admin(server.start())).run(kind);
            }
        }
    }

    private static void growth() throws Exception {
        try (CanopyProcess server = server("h2")) {
            RunningCanopy canopy = server.start();
            Caller admin = Caller.admin(canopy);
            new GrowthBenchmark(canopy, admin, admin.create("sites", "{'code': 'BENCH', 'name': 'Bench'}")).run();
        }
    }
}
