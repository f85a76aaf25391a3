package org.canopy.can.diff;

import java.util.List;
import java.util.Map;
import org.canopy.can.network.Network;

/**
 * Two networks that came from one base, joined field by field.
 *
 * @param network of use only once no conflict is open
 */
public record Merge(Network network, List<Conflict> conflicts) {

    /** The choices are by the ids of conflicts. A choice can bring up a further conflict. */
    public static Merge of(Network base, Network ours, Network theirs, Map<String, Side> choices) {
        return StoredMerge.of(
                        StoredNetwork.withoutIds(base),
                        StoredNetwork.withoutIds(ours),
                        theirs,
                        (kind, id) -> null,
                        choices)
                .withoutIds();
    }

    public List<Conflict> openConflicts() {
        return conflicts.stream().filter(conflict -> conflict.choice() == null).toList();
    }
}
