package org.canopy.managers.writing;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Records;
import org.canopy.managers.changes.CachedRecords;
import org.canopy.managers.changes.ChangeSet;

/** The one way into the database for all that has history. Each action begins a {@link Write} here, within its transaction. */
@ApplicationScoped
public class Writer {
    @Inject
    Controllers controllers;

    @Inject
    WritableTables tables;

    @Inject
    Guards guards;

    @Inject
    Storage storage;

    @Inject
    PreviewState preview;

    @Inject
    Instance<Consequence> consequences;

    private List<Consequence> found = List.of();

    @PostConstruct
    void collect() {
        found = consequences.stream().toList();
    }

    /** In a preview, it starts from what the writes before it would have left. */
    public Write begin(WorkContext context) {
        if (!preview.isActive()) {
            Guards.requireWriter(context);
        }
        List<Write> earlier = preview.writes();
        Records before = earlier.isEmpty()
                ? new CachedRecords(new StoredRecords(controllers))
                : earlier.get(earlier.size() - 1).changes();
        return new Write(context, new ChangeSet(controllers.tables(), before), tables, guards, storage, preview, found);
    }

    /** For what leaves no revision, such as a lease: waits for the writers of the context's bus, if it has one. */
    public void admit(WorkContext context) {
        Guards.requireWriter(context);
        waitFor(context.place());
    }

    /** Keeps other writers of the place's bus out until the transaction ends. */
    public void waitFor(Place place) {
        guards.lockBuses(Stream.ofNullable(place.busId()).toList());
    }
}
