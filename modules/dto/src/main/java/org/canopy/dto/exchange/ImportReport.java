package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Action;

/**
 * What an import did, or would do.
 *
 * @param encoding that a DBC file was read in; empty for settings
 * @param baseRevision the bus's last revision when the file was compared with it
 */
public record ImportReport(
        List<RecordChange> changes,
        int unchanged,
        List<Problem> warnings,
        List<FileFinding> findings,
        String encoding,
        long baseRevision)
        implements Serializable {

    public long count(Action action) {
        return changes.stream().filter(change -> change.action() == action).count();
    }
}
