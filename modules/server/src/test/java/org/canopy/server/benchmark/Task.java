package org.canopy.server.benchmark;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.Callable;

/** What people do most, and how long 95% of it may take. */
enum Task {
    LIST("A list page, filtered and sorted", 100),
    HISTORY("A signal's page with its history", 100),
    SAVE("Saving a signal", 100),
    SEARCH("Search over all buses", 300),
    CHANGE_LOG("Any page of the change log", 300);

    final String title;
    final int targetMs;

    Task(String title, int targetMs) {
        this.title = title;
        this.targetMs = targetMs;
    }

    /** Does what comes before, and returns the one request that counts. */
    Callable<?> prepare(Visitor visitor, Company.Bus bus, int revisions, Random random)
            throws IOException, InterruptedException {
        String signal =
                "/signals/" + bus.signalIds().get(random.nextInt(bus.signalIds().size()));
        String subject = Company.subject(random);
        String part = subject.substring(0, 3);
        int page = 1 + random.nextInt(revisions / 25);
        return switch (this) {
            case LIST ->
                () -> visitor.open("/signals?sort=-name&bus=" + bus.id() + "&q=" + part)
                        .expect("data-ri=\"24\"");
            case HISTORY -> () -> visitor.open(signal + "?tab=history").expect("Wie der Sensor");
            case SAVE -> visitor.open(signal + "/edit").typeUnit("u" + random.nextInt());
            case SEARCH -> () -> visitor.open("/search?q=" + subject).expect("data-ri=\"0\"");
            case CHANGE_LOG -> () -> visitor.open("/changes?page=" + page).expect("data-ri=");
        };
    }
}
