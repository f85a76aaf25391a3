package org.canopy.dao.schema;

import java.util.List;
import java.util.Optional;

/**
 * How a database's schema stands to this Canopy. The lists hold the ids of changesets.
 *
 * @param unknown those of a newer Canopy
 * @param lock who has begun a migration and not ended it, and when
 */
public record SchemaStatus(List<String> applied, List<String> pending, List<String> unknown, Optional<String> lock) {
    public boolean isCurrent() {
        return pending.isEmpty() && unknown.isEmpty();
    }

    /** With what to do about it. */
    public String describe() {
        if (!unknown.isEmpty()) {
            return "The database schema is newer than this Canopy: it has the changes " + String.join(", ", unknown)
                    + ". Run the newer Canopy, or take those changes back with its \"canopy db rollback-sql\".";
        } else if (pending.isEmpty()) {
            return "The database schema is up to date.";
        }
        String behind = "The database schema is behind. Changes to apply: " + pending.size() + ". ";
        return behind
                + lock.map(
                                holder -> "A migration was begun by " + holder
                                        + " and has not ended. If it is no longer running, run \"canopy db unlock\" and migrate again.")
                        .orElse(
                                "The DBA has to apply the output of \"canopy db sql\", or run \"canopy db update\", as the schema's owner.");
    }
}
