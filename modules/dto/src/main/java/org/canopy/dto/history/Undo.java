package org.canopy.dto.history;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What to take back. */
public sealed interface Undo extends Serializable {

    /**
     * Makes a record and its parts what they were after a revision. For a bus that is all on it.
     *
     * @param revision null, like one that deleted the record, for just before it was deleted
     */
    record Restore(String table, long id, @Nullable Long revision) implements Undo {}

    record ToRelease(long busId, long releaseId) implements Undo {}

    record Revert(long revision) implements Undo {}
}
