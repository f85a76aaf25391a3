package org.canopy.server.benchmark;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.DatabaseServer;
import org.canopy.server.support.Visitor;

/** Change requests on a real file, and what many open drafts do to those who do not see them. */
record RequestBenchmark(CanopyProcess server, Caller admin, Path file) {

    private static final int ROUNDS = 7;
    private static final int WARM_UP_PASSES = 6;
    private static final int DRAFTS = 50;
    private static final String PASSWORD = "only for the benchmark";

    void run(String kind) throws Exception {
        long site = admin.create("sites", "{'code': 'REQUESTS', 'name': 'Requests'}");
        long bus = admin.create("buses", "{'siteId': ?, 'name': 'Powertrain'}", site);
        admin.upload("buses/" + bus + "/import", Files.readAllBytes(file)).expect(200);
        long user = admin.create("users", "{'login': 'author', 'name': 'Author', 'password': '?'}", PASSWORD);
        admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'reader'}", user, site);
        Caller author = admin.signIn("author", PASSWORD);
        List<Double> starts = new ArrayList<>();
        List<Double> applications = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            starts.add(Stopwatch.time(() -> start(author, bus)));
            applications.add(timeToApply(author, bus, round));
        }
        Figures.row(
                "Starting and applying a change request, " + kind,
                Figures.text(
                        "%.0f ms and %.0f ms; at most %.0f ms and %.0f ms",
                        Stopwatch.median(starts),
                        Stopwatch.median(applications),
                        Collections.max(starts),
                        Collections.max(applications)));

        List<String> routes =
                List.of("/signals?sort=-name&bus=" + bus, "/signals?sort=-name", "/search?q=Trq", "/search?q=zq");
        Visitor visitor = new Visitor(admin.canopy().address(), "author", PASSWORD);
        for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
            timesOf(visitor, routes);
        }
        refreshStatistics();
        List<Double> without = timesOf(visitor, routes);
        IntStream.range(0, DRAFTS).forEach(draft -> start(author, bus));
        refreshStatistics();
        List<Double> with = timesOf(visitor, routes);
        Figures.row(
                "A bus's list, all signals, a search for a word and one for two letters, without and with 50 drafts, "
                        + kind,
                IntStream.range(0, routes.size())
                        .mapToObj(route -> Figures.text("%.0f and %.0f ms", without.get(route), with.get(route)))
                        .collect(joining("; ")));
    }

    /** As PostgreSQL does by itself within a minute. */
    private void refreshStatistics() throws Exception {
        if (server.database().isPresent()) {
            server.database().get().sql(DatabaseServer.OWNER, "vacuum analyze;").success();
        }
    }

    /** Both sides have changed, so that it is a real merge. */
    private double timeToApply(Caller author, long bus, int round) throws Exception {
        JsonNode request = author.get("change-requests?state=draft").json().at("/items/0");
        String route = "change-requests/" + request.get("id");
        for (String signal : author.get("signals?limit=20&busId=" + request.get("draftBusId"))
                .each("id")) {
            author.patch("signals/" + signal, "{'unit': 'u?'}", round).expect(200);
        }
        author.post(route + "/submit", "{}").expect(200);
        admin.post(route + "/approve", "{}").expect(200);
        admin.patch(
                        "messages/" + admin.get("messages?busId=" + bus).number("/items/0/id"),
                        "{'description': {'en': '?'}}",
                        round)
                .expect(200);
        return Stopwatch.time(() -> admin.post(route + "/apply", "{}").expect(200));
    }

    private static Answer start(Caller author, long bus) {
        return author.post("change-requests", "{'busId': ?, 'title': 'Proposal'}", bus)
                .expect(201);
    }

    private static List<Double> timesOf(Visitor visitor, List<String> routes) throws Exception {
        List<Double> times = new ArrayList<>();
        for (String route : routes) {
            times.add(Stopwatch.median(Stopwatch.warm(30, () -> visitor.open(route))));
        }
        return times;
    }
}
