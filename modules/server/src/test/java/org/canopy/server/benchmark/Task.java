package org.canopy.server.benchmark;

import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.canopy.server.support.GeneratedBus;
import org.canopy.server.support.Visitor;

/** What people do most. */
enum Task {
    LIST("A list page, filtered and sorted"),
    HISTORY("A signal's page with its history"),
    SAVE("Saving a signal"),
    SEARCH("Search over all buses"),
    CHANGE_LOG("Any page of the change log");

    final String title;

    Task(String title) {
        this.title = title;
    }

    /** Does what comes before, and returns the one request that counts. */
    Callable<?> prepare(Visitor visitor, Company.Bus bus, int revisions, Random random)
            throws IOException, InterruptedException {
        String signal =
                "/signals/" + bus.signalIds().get(random.nextInt(bus.signalIds().size()));
        String subject = GeneratedBus.subject(random);
        String part = subject.substring(0, 3);
        int page = 1 + random.nextInt(revisions / 25);
        return switch (this) {
            case LIST ->
                () -> visitor.open("/signals?sort=-name&bus=" + bus.id() + "&q=" + part)
                        .expect("data-ri=\"24\"");
            case HISTORY -> () -> visitor.open(signal + "?tab=history").expect("Wie der Sensor");
            case SAVE -> {
                Map<String, String> unit = Map.of(
                        visitor.open(signal + "/edit")
                                .find("label:matchesOwn(^Unit$)")
                                .attr("for"),
                        "u" + random.nextInt());
                yield () -> visitor.finish(visitor.find("[id=record:save]"), unit);
            }
            case SEARCH -> () -> visitor.open("/search?q=" + subject).expect("data-ri=\"0\"");
            case CHANGE_LOG -> () -> visitor.open("/changes?page=" + page).expect("data-ri=");
        };
    }
}
