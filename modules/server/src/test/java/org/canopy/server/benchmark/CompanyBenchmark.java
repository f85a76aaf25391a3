package org.canopy.server.benchmark;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.DatabaseServer;
import org.canopy.server.support.Visitor;

/** A company on PostgreSQL, at a tenth of its size and then in full. */
final class CompanyBenchmark {
    private static final int BUSES = Integer.getInteger("buses", 500);
    private static final int ROUNDS = 60;

    private final CanopyProcess server;
    private final Caller admin;
    private final Company company;
    private final Random random = new Random(1);
    private int largestPage;

    private CompanyBenchmark(CanopyProcess server) throws Exception {
        this.server = server;
        admin = Caller.admin(server.start());
        company = new Company(admin);
    }

    static void run() throws Exception {
        try (CanopyProcess server = Benchmark.server("postgresql")) {
            CompanyBenchmark benchmark = new CompanyBenchmark(server);
            benchmark.compareSizes();
            benchmark.timeListsOfOneBus();
            benchmark.timeWideLists();
            new LoadBenchmark(server, benchmark.company, benchmark.revisions()).run();

            benchmark.exportEverything();
        }
    }

    private void compareSizes() throws Exception {
        String login = company.addEngineer(0);
        company.growTo(BUSES / 10);
        measure(login);
        Map<Task, Double> small = measure(login);
        company.growTo(BUSES);
        Map<Task, Double> large = measure(login);
        large.forEach((task, ms) -> Figures.row(
                task.title + ", at a tenth of the size and in full",
                Figures.text("%.0f ms, %.0f ms", small.get(task), ms)));
        Figures.row("The largest of those pages, compressed", largestPage / 1000 + " kB");
    }

    private Map<Task, Double> measure(String login) throws Exception {
        // What autovacuum would do within minutes, and in the middle of the measurement.
        server.database()
                .orElseThrow()
                .sql(DatabaseServer.OWNER, "vacuum analyze;")
                .success();
        Visitor visitor = new Visitor(server.address(), login, Company.PASSWORD);
        int revisions = revisions();
        Map<Task, Double> figures = new EnumMap<>(Task.class);
        for (Task task : Task.values()) {
            List<Double> times = new ArrayList<>();
            for (int round = 0; round < 2 * ROUNDS; round++) {
                times.add(Stopwatch.time(task.prepare(
                        visitor,
                        company.buses().get(random.nextInt(company.buses().size())),
                        revisions,
                        random)));
                largestPage = Math.max(largestPage, visitor.lastBytes());
            }
            figures.put(task, Stopwatch.percentile(95, times.subList(ROUNDS, times.size())));
        }
        visitor.signOut();
        return figures;
    }

    private int revisions() {
        return company.buses().size() * 20;
    }

    /** Words that are rare come first, since PostgreSQL settles on a plan after a few queries. */
    private void timeListsOfOneBus() throws Exception {
        Visitor visitor = new Visitor(server.address(), "engineer0", Company.PASSWORD);
        String list = "/signals?bus=" + company.buses().get(0).id() + "&q=";
        double rare = Stopwatch.median(Stopwatch.warm(21, () -> visitor.open(list + "PumpSpeed")));
        double common = Stopwatch.median(Stopwatch.warm(21, () -> visitor.open(list + "sensor")));
        Figures.row(
                "Searching one bus for a rare word, and for one in every text",
                Figures.text("%.0f ms, %.0f ms", rare, common));
        visitor.signOut();
    }

    /** The median of three, each with no bus chosen. */
    private void timeWideLists() throws Exception {
        Visitor visitor = new Visitor(server.address(), "engineer0", Company.PASSWORD);
        for (String page : List.of(
                "/signals",
                "/signals?sort=-name",
                "/signals?sort=unit",
                "/signals?sort=description",
                "/messages",
                "/signals?q=PumpSpeed",
                "/signals?q=sensor",
                "/signals?q=zq",
                "/search?q=sensor",
                "/search?q=zq")) {
            Figures.row(
                    "`" + page + "` over all buses",
                    Figures.text("%.0f ms", Stopwatch.median(Stopwatch.warm(3, () -> visitor.open(page)))));
        }
        Figures.row(
                "`/api/v1/signals?q=sensor`, with the exact total",
                Figures.text(
                        "%.0f ms",
                        Stopwatch.median(Stopwatch.warm(
                                3, () -> admin.get("signals?q=sensor").total()))));
        visitor.signOut();
    }

    /** A heap too small for the rows proves that they are streamed. */
    private void exportEverything() throws Exception {
        server.with("CANOPY_JAVA_OPTS", "-Xmx300m").restart();
        AtomicLong lines = new AtomicLong();
        double seconds = Stopwatch.time(() -> lines.addAndGet(admin.get("signals/export?format=csv")
                                .expect(200)
                                .body()
                                .split("\r\n", -1)
                                .length
                        - 2))
                / 1000;
        Figures.row(
                "All signals as CSV, on a heap of 300 MB", Figures.text("%,d rows in %.0f s", lines.get(), seconds));
    }
}
