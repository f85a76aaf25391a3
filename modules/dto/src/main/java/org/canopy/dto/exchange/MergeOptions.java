package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.Map;
import org.canopy.can.diff.Side;

/**
 * Makes an import a three-way merge.
 *
 * @param choices by the ids of conflicts. Ours is the bus, and theirs the file
 * @param whole takes the file for the whole bus, even if it looks like the part of one node
 */
public record MergeOptions(long baseReleaseId, Map<String, Side> choices, boolean whole) implements Serializable {
    public MergeOptions(long baseReleaseId, Map<String, Side> choices) {
        this(baseReleaseId, choices, false);
    }
}
