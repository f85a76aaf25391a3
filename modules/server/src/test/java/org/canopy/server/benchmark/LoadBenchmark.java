package org.canopy.server.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.Outcome;

/** A hundred users, each on a bus of their own, with one request a second. */
record LoadBenchmark(CanopyProcess server, Company company, int revisions) {
    private static final int USERS = Integer.getInteger("users", 100);
    private static final int SECONDS = Integer.getInteger("seconds", 180);
    private static final int WARM_UP_SECONDS = 20;

    /** A save takes two seconds of the ten: one opens its form. */
    private static final List<Task> TEN_SECONDS = List.of(
            Task.LIST, Task.HISTORY, Task.LIST, Task.LIST, Task.SAVE, Task.HISTORY, Task.LIST, Task.HISTORY, Task.LIST);

    private static final class Log {
        final List<Double> times = Collections.synchronizedList(new ArrayList<>());
        final AtomicInteger errors = new AtomicInteger();
    }

    void run() throws Exception {
        List<String> logins = IntStream.rangeClosed(1, USERS)
                .parallel()
                .mapToObj(company::addEngineer)
                .toList();
        long heapBefore = heapMegabytes();
        List<Visitor> visitors = new ArrayList<>();
        for (String login : logins) {
            visitors.add(new Visitor(server.address(), login));
        }
        work(visitors, WARM_UP_SECONDS);
        Log log = work(visitors, SECONDS);
        long heapInUse = heapMegabytes();
        for (Visitor visitor : visitors) {
            visitor.signOut();
        }
        long heapAfter = heapMegabytes();

        double slow = Stopwatch.percentile(95, log.times);
        Figures.judged(
                USERS + " users for " + SECONDS + " s",
                "no errors, 95% under 300 ms",
                log.errors.get() == 0 && slow < 300 && log.times.size() >= 0.98 * USERS * SECONDS,
                Figures.text(
                        "%d errors, %.0f ms, %.0f requests a second",
                        log.errors.get(), slow, (double) log.times.size() / SECONDS));
        Figures.judged(
                "The heap before, with and after their sessions",
                "no growth; 10% allowed for caches",
                heapAfter <= 1.1 * heapBefore,
                Figures.text("%d, %d and %d MB", heapBefore, heapInUse, heapAfter));
    }

    private Log work(List<Visitor> visitors, int seconds) throws Exception {
        Log log = new Log();
        Instant start = Instant.now();
        Crowd.of(visitors.size(), user -> {
            Random random = new Random(user + seconds);
            Company.Bus bus = company.buses().get(user % company.buses().size());
            Visitor visitor = visitors.get(user);
            AtomicReference<Instant> due = new AtomicReference<>(start.plusMillis(1000L * user / visitors.size()));
            for (int step = user; Instant.now().isBefore(start.plusSeconds(seconds)); step++) {
                Task task = TEN_SECONDS.get(step % TEN_SECONDS.size());
                try {
                    Callable<Callable<?>> preparation = () -> task.prepare(visitor, bus, revisions, random);
                    Callable<?> request = task == Task.SAVE ? whenDue(due, log, preparation) : preparation.call();
                    whenDue(due, log, request);
                } catch (Exception e) {
                    if (log.errors.getAndIncrement() == 0) {
                        System.err.println("The first error: " + e);
                    }
                }
            }
            return user;
        });
        return log;
    }

    private static <T> T whenDue(AtomicReference<Instant> due, Log log, Callable<T> request) throws Exception {
        Thread.sleep(Math.max(
                0,
                Duration.between(Instant.now(), due.getAndUpdate(time -> time.plusSeconds(1)))
                        .toMillis()));
        long start = System.nanoTime();
        T result = request.call();
        log.times.add((System.nanoTime() - start) / 1e6);
        return result;
    }

    /** What a full collection leaves. */
    private long heapMegabytes() throws IOException, InterruptedException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = Outcome.of(new ProcessBuilder(jcmd, String.valueOf(server.pid()), "GC.class_histogram"))
                .success()
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) >> 20;
    }
}
