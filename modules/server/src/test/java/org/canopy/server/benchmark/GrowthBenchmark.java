package org.canopy.server.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.canopy.server.support.GeneratedBus;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.Visitor;

/** How writes and histories grow with their size. */
record GrowthBenchmark(RunningCanopy canopy, Caller admin, long site) {
    private static final int BULK = 5_000;
    private static final int EDITS = 5_000;

    void run() throws Exception {
        writesOn(2_000);
        Map<String, Double> small = writesOn(10_000);
        writesOn(100_000)
                .forEach((what, ms) -> Figures.row(
                        what + " of 10,000 and 100,000 signals",
                        Figures.text(
                                "%.1f s, %.1f s: %.1f times",
                                small.get(what) / 1000, ms / 1000, ms / small.get(what))));
        Visitor visitor = new Visitor(canopy.address(), "admin", canopy.password("admin"));
        timeBulkEdit(visitor);
        timeHistories(visitor);
    }

    private Map<String, Double> writesOn(int signals) throws Exception {
        long bus = busOf(signals);
        String route = "buses/" + bus;
        long imported = admin.get("revisions?limit=1&busId=" + bus).number("/items/0/id");
        Map<String, Double> times = new LinkedHashMap<>();
        times.put(
                "Copying a bus",
                Stopwatch.time(() -> admin.post(route + "/copy", "{'name': 'Copy of ?'}", signals)
                        .expect(200)));
        times.put("Deleting a bus", Stopwatch.time(() -> admin.delete(route).expect(204)));
        times.put(
                "Restoring a bus",
                Stopwatch.time(() -> admin.post(route + "/restore", "{}").expect(200)));
        times.put(
                "Reverting an import",
                Stopwatch.time(() ->
                        admin.post("revisions/" + imported + "/revert", "{}").expect(200)));
        return times;
    }

    /** On the page, from the click on Preview and that on Save. */
    private void timeBulkEdit(Visitor visitor) throws Exception {
        long bus = busOf(BULK);
        List<Double> previews = new ArrayList<>();
        List<Double> saves = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            visitor.open("/signals?bus=" + bus)
                    .find("#list")
                    .select("[name=ticked], [name=allMatching]")
                    .attr("checked", "");
            visitor.click(visitor.find(".bulk button"), Map.of(), "bulkEdit");
            visitor.click(visitor.find("[id=bulkValue:field]"), Map.of("bulkValue:field", "unit"), "bulkValue");
            Map<String, String> unit = Map.of("bulkValue:text", "u" + round);
            previews.add(Stopwatch.time(() -> visitor.click(visitor.find("#bulkValue .primary"), unit, "bulkEdit")));
            saves.add(Stopwatch.time(() -> visitor.finish(visitor.find("#bulkConfirm .primary"), Map.of())));
            if (admin.get("signals?busId=" + bus + "&unit=u" + round).total() != BULK) {
                throw new IllegalStateException("The bulk edit has not reached every row");
            }
        }
        Figures.row(
                "Bulk edit of 5,000 rows: the preview, and saving",
                Figures.text("%.1f s, %.1f s", Stopwatch.median(previews) / 1000, Stopwatch.median(saves) / 1000));
    }

    private void timeHistories(Visitor visitor) throws Exception {
        long bus = busOf(16);
        Answer signal = admin.get("signals?limit=1&busId=" + bus);
        String own = "signals/" + signal.text("/items/0/id");
        IntStream.range(0, EDITS)
                .forEach(edit -> admin.with("If-Match", "*")
                        .patch(own, "{'description': {'en': 'Edit ?'}}", edit)
                        .expect(200));
        String message = "messages/" + signal.text("/items/0/messageId");
        List<String> figures = new ArrayList<>();
        for (String page : List.of(
                own + "?tab=history",
                message + "?tab=history",
                message + "?tab=history&detail.page=200",
                "changes?bus=" + bus)) {
            figures.add(Figures.text(
                    "%.0f ms",
                    Stopwatch.median(
                            Stopwatch.warm(11, () -> visitor.open("/" + page).expect("data-ri=")))));
        }
        Figures.row(
                "After 5,000 edits of a signal: its history, its message's first and last page, and the change log",
                String.join(", ", figures));
    }

    private long busOf(int signals) {
        long bus = admin.create("buses", "{'siteId': ?, 'name': 'Of ?'}", site, signals);
        admin.upload("buses/" + bus + "/import", GeneratedBus.of(1, signals)).expect(200);
        return bus;
    }
}
