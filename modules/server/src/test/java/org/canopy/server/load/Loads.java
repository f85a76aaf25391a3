package org.canopy.server.load;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Await;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.Gauges;
import org.canopy.server.support.GeneratedBus;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.Visitor;

/** The heaviest work that users may ask for, on a server with the default heap. Meanwhile someone reads another bus. */
public final class Loads {
    public static final int SESSIONS = 150;
    public static final int PAGES = 60;
    public static final int WRITERS = 36;

    private static final int SIGNALS = 100_000;

    /**
     * How a load went.
     *
     * @param slowestBeside the longest that a list of another bus took meanwhile
     */
    public record Result(List<Answer> answers, Duration took, Duration slowestBeside) {
        public long done() {
            return answers.stream().filter(answer -> answer.status() < 300).count();
        }
    }

    private final CanopyProcess server;
    private final RunningCanopy canopy;
    private final Caller admin;
    private final Gauges gauges;
    private final long site;
    private final long quiet;
    private final long huge;
    private final long hugeImported;
    private final String hugeSignal;
    private int names;

    public Loads(CanopyProcess server) throws Exception {
        this.server = server;
        canopy = server.start();
        admin = Caller.admin(canopy).with("If-Match", "*");
        gauges = new Gauges(canopy.address());
        site = admin.create("sites", "{'code': 'LOAD', 'name': 'Loaded plant'}");
        quiet = busOf(GeneratedBus.of(1, 2_000));
        huge = busOf(GeneratedBus.of(2, SIGNALS));
        hugeImported = admin.get("revisions?limit=1&busId=" + huge).number("/items/0/id");
        hugeSignal = "signals/" + admin.get("signals?limit=1&busId=" + huge).text("/items/0/id");
    }

    public Result handbooks() throws Exception {
        List<Long> buses = List.of(busOf(GeneratedBus.ofWideMessages(10_000)), huge);
        return watched(() -> buses.stream()
                .map(bus -> admin.get("buses/" + bus + "/export?format=html"))
                .toList());
    }

    public Result fourTimesTheFindings() throws Exception {
        return onHugeBus(Collections.nCopies(4, "/findings"));
    }

    public Result exportFindingsComparisonAndWorkbook() throws Exception {
        return onHugeBus(List.of("/export", "/findings", "/diff?fromRevision=" + hugeImported, "/export?format=xlsx"));
    }

    public Result eightDryRuns() throws Exception {
        byte[] file = GeneratedBus.of(3, SIGNALS, ", and more".repeat(25));
        long bus = newBus();
        return watched(() -> Crowd.of(8, user -> admin.upload("buses/" + bus + "/import?dryRun=true", file)));
    }

    /** Answers the bytes that each session then holds. */
    public long openSessions(int pagesOfEach) throws Exception {
        List<String> signals =
                admin.get("signals?limit=" + PAGES + "&busId=" + quiet).each("id");
        List<String> messages =
                admin.get("messages?limit=" + PAGES + "&busId=" + quiet).each("id");
        List<String> pages = IntStream.range(0, pagesOfEach)
                .mapToObj(page -> List.of(
                                "/signals?bus=" + quiet + "&page=" + (page + 1),
                                "/signals/" + signals.get(page),
                                "/messages/" + messages.get(page))
                        .get(page % 3))
                .toList();
        visit(pages);
        long before = server.liveHeapBytes();
        Crowd.of(
                2,
                worker -> IntStream.range(0, SESSIONS / 2)
                        .mapToObj(session -> visit(pages))
                        .toList());
        return (server.liveHeapBytes() - before) / SESSIONS;
    }

    public Result comparison() throws Exception {
        return onHugeBus(List.of("/diff?fromRevision=" + hugeImported));
    }

    /** The first answer is the import's. The check runs while the writers wait. */
    public Result writersBehindAnImport(Runnable check) throws Exception {
        byte[] file = GeneratedBus.of(2, SIGNALS, ", revised");
        return writersBehind(() -> admin.upload("buses/" + huge + "/import", file), check);
    }

    /** The same for a deletion, after which there is no huge bus. */
    public Result writersBehindADeletion(Runnable check) throws Exception {
        return writersBehind(() -> admin.delete("buses/" + huge), check);
    }

    Caller admin() {
        return admin;
    }

    Gauges gauges() {
        return gauges;
    }

    long quietBus() {
        return quiet;
    }

    /** With a state that no cache knows yet. */
    String changedHugeBus() {
        admin.patch(hugeSignal, "{'unit': 'u?'}", ++names).expect(200);
        return "buses/" + huge;
    }

    long busOf(byte[] file) {
        long bus = newBus();
        admin.upload("buses/" + bus + "/import", file).expect(200);
        return bus;
    }

    private Result onHugeBus(List<String> routes) throws Exception {
        String bus = changedHugeBus();
        return watched(() -> Crowd.of(routes.size(), user -> admin.get(bus + routes.get(user))));
    }

    /** One writer saves again and again until it finds the bus taken. Then the others come. */
    private Result writersBehind(Supplier<Answer> longWrite, Runnable check) throws Exception {
        return watched(() -> {
            CompletableFuture<Answer> first = inBackground(longWrite);
            List<CompletableFuture<Answer>> all = new ArrayList<>(List.of(first));
            CompletableFuture<Answer> scout = write();
            while (gauges.waitingFor("bus") == 0 || isSoonDone(scout)) {
                if (first.isDone()) {
                    throw new IllegalStateException(
                            "Nobody had to wait for " + first.join().response());
                }
                scout = isSoonDone(scout) ? write() : scout;
            }
            all.add(scout);
            IntStream.range(1, WRITERS).forEach(writer -> all.add(write()));
            Await.until("all writers wait", () -> gauges.waitingFor("bus") == WRITERS || first.isDone());
            check.run();
            return all.stream().map(CompletableFuture::join).toList();
        });
    }

    private CompletableFuture<Answer> write() {
        int number = ++names;
        return inBackground(() -> admin.post("nodes", "{'busId': ?, 'name': 'Node?'}", huge, number));
    }

    private static boolean isSoonDone(CompletableFuture<Answer> request) throws InterruptedException {
        Thread.sleep(300);
        return request.isDone();
    }

    private Result watched(Callable<List<Answer>> load) throws Exception {
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<Duration> slowest = inBackground(() -> {
            Duration longest = Duration.ZERO;
            while (!over.get()) {
                Instant start = Instant.now();
                admin.get("signals?limit=25&busId=" + quiet).expect(200);
                longest = Collections.max(List.of(longest, Duration.between(start, Instant.now())));
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
            return longest;
        });
        Instant start = Instant.now();
        List<Answer> answers;
        try {
            answers = load.call();
        } finally {
            over.set(true);
        }
        return new Result(answers, Duration.between(start, Instant.now()), slowest.join());
    }

    Visitor visit(List<String> pages) {
        try {
            Visitor visitor = new Visitor(canopy.address(), "admin", canopy.password("admin"));
            for (String page : pages) {
                visitor.open(page);
            }
            return visitor;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private long newBus() {
        return admin.create("buses", "{'siteId': ?, 'name': 'Bus ?'}", site, ++names);
    }

    private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }
}
