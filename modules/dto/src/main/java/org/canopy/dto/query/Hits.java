package org.canopy.dto.query;

import java.util.Set;

/**
 * What a search has found in one table.
 *
 * @param more whether it stopped at its limit
 */
public record Hits(Set<Long> ids, boolean more) {}
