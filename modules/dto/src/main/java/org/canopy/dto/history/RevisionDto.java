package org.canopy.dto.history;

import java.io.Serializable;
import java.time.Instant;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Channel;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * A line of the change log: one action.
 *
 * @param table of what was acted on first
 * @param subject the first record that was acted on, of those that the reader may see
 */
@Table(value = "revisions", label = "summary")
public record RevisionDto(
        long id,
        Instant at,
        @Nullable Long userId,
        @Searched String user,
        Deed kind,
        String table,
        Phrase summary,
        @Searched String reason,
        Channel channel,
        @Searched String file,
        Subject subject)
        implements Serializable {
    /** A path for filters alone: its value is the name of a table in which a revision has changed any record. */
    public static final String CHANGED = "changed";
}
