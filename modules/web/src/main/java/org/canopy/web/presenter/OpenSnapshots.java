package org.canopy.web.presenter;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canopy.dto.history.Snapshot;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.web.frame.Work;

/** The earlier states that a page shows, each read once for a request. */
@RequestScoped
public class OpenSnapshots {

    private final Map<List<Object>, Snapshot> read = new HashMap<>();

    @Inject
    Work work;

    @Inject
    SnapshotManager snapshots;

    public Snapshot of(Source.Past source) {
        return read.computeIfAbsent(
                List.of(source.busId(), source.moment()),
                first -> snapshots.of(work.context(), source.busId(), source.moment()));
    }
}
