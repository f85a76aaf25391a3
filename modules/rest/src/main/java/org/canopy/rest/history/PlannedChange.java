package org.canopy.rest.history;

import java.util.List;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Receiver;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.query.Page;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.RecordType;

/** What a dry run says about one record. References are given by name. */
public record PlannedChange(Action action, String table, String name, List<Change> changes, List<Receiver> downstream) {
    public static Page<PlannedChange> listOf(List<RecordChange> changes) {
        return new Page<>(changes.size(), changes)
                .map(change -> new PlannedChange(
                        change.action(),
                        RecordType.of(change.table()).name(),
                        change.name(),
                        change.changes(),
                        change.downstream()));
    }
}
