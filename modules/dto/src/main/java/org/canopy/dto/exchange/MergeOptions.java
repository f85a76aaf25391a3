package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.Map;
import org.canopy.can.diff.Side;

/**
 * Makes an import a three-way merge.
 *
 * @param choices by the ids of conflicts. Ours is the bus, and theirs the file
 */
public record MergeOptions(long baseReleaseId, Map<String, Side> choices) implements Serializable {}
