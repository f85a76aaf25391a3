package org.canopy.server.benchmark;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.GeneratedBus;
import org.canopy.server.support.Visitor;

/** This Canopy beside Canopy 1.0, each on its embedded database. They take turns, so that both meet the same machine. */
final class PageBenchmark {
    private static final int BUSES = 5;
    private static final int WARM_UP_TURNS = 8;
    private static final int TURNS = 5;
    private static final int PAGES_IN_A_TURN = 200;
    private static final int STARTS = 3;

    private enum Page {
        LIST("a list"),
        SEARCHED_LIST("a searched and sorted list"),
        SIGNAL("a signal's page"),
        MESSAGE("a message's page");

        final String title;

        Page(String title) {
            this.title = title;
        }
    }

    private static final class Contender {
        private final CanopyProcess server;
        private final Visitor visitor;
        private final long bus;
        private final List<String> signals;
        private final List<String> messages;

        Contender(CanopyProcess server) throws Exception {
            this.server = server;
            Caller admin = Caller.admin(server.start());
            Company company = new Company(admin);
            company.growTo(BUSES);
            visitor = new Visitor(server.address(), company.addEngineer(0), Company.PASSWORD);
            bus = company.buses().get(0).id();
            signals = admin.get("signals?limit=20&busId=" + bus).each("id");
            messages = admin.get("messages?limit=20&busId=" + bus).each("id");
        }

        /** Milliseconds of all the server's threads for each page. */
        double turn(Page page) throws Exception {
            Duration before = server.processorTime();
            Random random = new Random(1);
            for (int visit = 0; visit < PAGES_IN_A_TURN; visit++) {
                visitor.open(
                        switch (page) {
                            case LIST -> "/signals?bus=" + bus;
                            case SEARCHED_LIST ->
                                "/signals?sort=-name&bus=" + bus + "&q="
                                        + GeneratedBus.subject(random).substring(0, 3);
                            case SIGNAL -> "/signals/" + signals.get(visit % signals.size());
                            case MESSAGE -> "/messages/" + messages.get(visit % messages.size());
                        });
            }
            return (double) server.processorTime().minus(before).toMillis() / PAGES_IN_A_TURN;
        }

        double secondsToStart() throws Exception {
            return Stopwatch.time(() -> server.start()
                            .address()
                            .resolve("sign-in")
                            .toURL()
                            .getContent(new Class<?>[] {InputStream.class}))
                    / 1000;
        }
    }

    private PageBenchmark() {}

    /** The path is that of the older distribution. */
    static void run(Path released) throws Exception {
        try (CanopyProcess present = Benchmark.server("h2");
                CanopyProcess former = Benchmark.server("h2").through(command -> {
                    command.command().set(0, released.resolve("bin/canopy").toString());
                    return command;
                })) {
            List<Contender> both = List.of(new Contender(present), new Contender(former));
            timePages(both);
            present.stop();
            former.stop();
            timeStarts(both);
        }
    }

    private static void timePages(List<Contender> both) throws Exception {
        Map<List<Object>, List<Double>> times = new HashMap<>();
        for (int turn = 0; turn < WARM_UP_TURNS + TURNS; turn++) {
            for (Page page : Page.values()) {
                for (Contender contender : both) {
                    times.computeIfAbsent(List.of(page, contender), first -> new ArrayList<>())
                            .add(contender.turn(page));
                }
            }
        }
        for (Page page : Page.values()) {
            List<Double> medians = both.stream()
                    .map(contender -> Stopwatch.median(
                            times.get(List.of(page, contender)).subList(WARM_UP_TURNS, WARM_UP_TURNS + TURNS)))
                    .toList();
            Figures.row(
                    "Processor time for " + page.title,
                    Figures.text(
                            "%.1f ms against %.1f ms in Canopy 1.0: %.0f%%",
                            medians.get(0), medians.get(1), 100 * medians.get(0) / medians.get(1)));
        }
    }

    private static void timeStarts(List<Contender> both) throws Exception {
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
        for (int start = 0; start < 2 * STARTS; start++) {
            Contender contender = both.get(start % 2);
            times.get(start % 2).add(contender.secondsToStart());
            contender.server.stop();
        }
        Figures.row(
                "Start to the first page",
                Figures.text(
                        "%.1f s against %.1f s in Canopy 1.0",
                        Stopwatch.median(times.get(0)), Stopwatch.median(times.get(1))));
    }
}
