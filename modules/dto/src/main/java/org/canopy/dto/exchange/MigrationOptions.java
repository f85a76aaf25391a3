package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to run a migration.
 *
 * @param only the names of Canopy's tables to fill; empty for all that the mapping has
 * @param bus the name of the bus of loose CSV files, or of the only source
 */
public record MigrationOptions(
        long siteId,
        boolean dryRun,
        Set<String> only,
        @Nullable String bus) implements Serializable {
    public MigrationOptions(long siteId, boolean dryRun, Set<String> only) {
        this(siteId, dryRun, only, null);
    }
}
