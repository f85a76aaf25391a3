package org.canopy.server.benchmark;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.DatabaseServer;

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
            new LoadBenchmark(server, benchmark.company, benchmark.revisions()).run();
            benchmark.startAgain();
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
        large.forEach((task, ms) -> Figures.judged(
                task.title, "95% under " + task.targetMs + " ms", ms < task.targetMs, Figures.text("%.0f ms", ms)));
        large.forEach((task, ms) -> Figures.judged(
                task.title + ", against a tenth of the size",
                "1.5 times",
                ms <= 1.5 * small.get(task),
                Figures.text("%.1f times its %.0f ms", ms / small.get(task), small.get(task))));
        Figures.judged(
                "The largest of those pages, compressed", "100 kB", largestPage < 100_000, largestPage / 1000 + " kB");
    }

    private Map<Task, Double> measure(String login) throws Exception {
        // What autovacuum would do within minutes, and in the middle of the measurement.
        server.database()
                .orElseThrow()
                .sql(DatabaseServer.OWNER, "vacuum analyze;")
                .success();
        Visitor visitor = new Visitor(server.address(), login);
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

    private void startAgain() throws Exception {
        server.stop();
        double seconds = Stopwatch.time(() -> server.start()
                        .address()
                        .resolve("sign-in")
                        .toURL()
                        .getContent(new Class<?>[] {InputStream.class}))
                / 1000;
        Figures.judged("Start to the first page", "15 s", seconds < 15, Figures.text("%.1f s", seconds));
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
        Figures.judged(
                "All signals as CSV, on a heap of 300 MB",
                "streamed",
                lines.get() == (long) BUSES * Company.SIGNALS_ON_BUS,
                Figures.text("%,d rows in %.0f s", lines.get(), seconds));
    }
}
