package org.canopy.dto.history;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.canopy.dto.access.Channel;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;

/**
 * What one revision did to one record.
 *
 * @param user the login at that time
 * @param file the name of the imported file, if it had one
 * @param parts what it did to a message's signals, or to a module's pins and error codes
 */
@Table(value = "history", label = "revision")
public record HistoryEntry(
        long revision,
        Instant at,
        @Searched String user,
        @Searched String reason,
        Channel channel,
        @Searched String file,
        Action action,
        List<Change> changes,
        List<ChangedRecord> parts)
        implements Serializable {

    public HistoryEntry with(List<Change> changes, List<ChangedRecord> parts) {
        return new HistoryEntry(revision, at, user, reason, channel, file, action, changes, parts);
    }
}
