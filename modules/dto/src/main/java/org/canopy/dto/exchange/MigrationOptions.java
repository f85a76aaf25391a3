package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.Set;

/**
 * How to run a migration.
 *
 * @param only the names of Canopy's tables to fill; empty for all that the mapping has
 */
public record MigrationOptions(long siteId, boolean dryRun, Set<String> only) implements Serializable {}
