package org.canopy.server.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.Visitor;

/** Users with one request a second, each on a bus of their own: a hundred, and then as many as the server keeps up with. */
record LoadBenchmark(CanopyProcess server, Company company, int revisions) {
    private static final int USERS = Integer.getInteger("users", 100);
    private static final int SECONDS = Integer.getInteger("seconds", 90);
    private static final int WARM_UP_SECONDS = 60;
    private static final int STEP = 25;
    private static final int STEP_SECONDS = 30;
    private static final int BEARABLE_MS = 300;

    /** A save takes two seconds of the ten: one opens its form. */
    private static final List<Task> TEN_SECONDS = List.of(
            Task.LIST, Task.HISTORY, Task.LIST, Task.LIST, Task.SAVE, Task.HISTORY, Task.LIST, Task.HISTORY, Task.LIST);

    private static final class Log {
        final List<Double> times = Collections.synchronizedList(new ArrayList<>());
        final AtomicInteger errors = new AtomicInteger();

        boolean keptUp(int requests) {
            return errors.get() == 0
                    && times.size() >= 0.98 * requests
                    && Stopwatch.percentile(95, times) < BEARABLE_MS;
        }
    }

    void run() throws Exception {
        List<Visitor> visitors = new ArrayList<>();
        signIn(visitors, USERS);
        work(visitors, WARM_UP_SECONDS);
        Log log = work(visitors, SECONDS);
        Figures.row(
                USERS + " users for " + SECONDS + " s",
                Figures.text(
                        "%d errors, 95%% under %.0f ms, %.0f requests a second",
                        log.errors.get(), Stopwatch.percentile(95, log.times), (double) log.times.size() / SECONDS));
        int most = USERS;
        if (log.keptUp(USERS * SECONDS)) {
            while (keepsUpWith(visitors, most + STEP)) {
                most += STEP;
            }
        } else {
            do {
                most -= STEP;
            } while (most > 0 && !keepsUpWith(visitors, most));
        }
        Figures.row(
                "The most users with no error and 95% under " + BEARABLE_MS + " ms, in steps of " + STEP,
                Integer.toString(most));
    }

    private boolean keepsUpWith(List<Visitor> visitors, int users) throws Exception {
        signIn(visitors, users);
        return work(visitors.subList(0, users), STEP_SECONDS).keptUp(users * STEP_SECONDS);
    }

    private void signIn(List<Visitor> visitors, int users) throws Exception {
        while (visitors.size() < users) {
            visitors.add(new Visitor(server.address(), company.addEngineer(visitors.size() + 1), Company.PASSWORD));
        }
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
}
