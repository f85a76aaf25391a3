package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.diff.Conflict;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.RecordChange;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or would do.
 *
 * @param encoding that a DBC file was read in; empty for other files
 * @param baseRevision the bus's last revision when the file was compared with it
 * @param plan of a preview, for its {@link PreviewToken}
 * @param locks those of others that would refuse the import
 * @param part the node that a merged file was exported for; null for the whole bus
 * @param conflicts of a merge. While one is open, there are no changes
 */
public record ImportReport(
        List<RecordChange> changes,
        int unchanged,
        List<Problem> warnings,
        List<FileFinding> findings,
        String encoding,
        long baseRevision,
        String plan,
        List<Phrase> locks,
        @Nullable String part,
        List<Conflict> conflicts)
        implements Serializable {

    public long count(Action action) {
        return changes.stream().filter(change -> change.action() == action).count();
    }

    public List<Conflict> openConflicts() {
        return conflicts.stream().filter(conflict -> conflict.choice() == null).toList();
    }
}
