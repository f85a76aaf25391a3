package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.diff.Conflict;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Action;

/**
 * What an import did, or would do.
 *
 * @param encoding that a DBC file was read in; empty for other files
 * @param baseRevision the bus's last revision when the file was compared with it
 * @param conflicts of a merge. While one is open, there are no changes
 */
public record ImportReport(
        List<RecordChange> changes,
        int unchanged,
        List<Problem> warnings,
        List<FileFinding> findings,
        String encoding,
        long baseRevision,
        List<Conflict> conflicts)
        implements Serializable {

    public long count(Action action) {
        return changes.stream().filter(change -> change.action() == action).count();
    }

    public List<Conflict> openConflicts() {
        return conflicts.stream().filter(conflict -> conflict.choice() == null).toList();
    }
}
