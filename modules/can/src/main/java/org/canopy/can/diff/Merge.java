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
        Arbiter arbiter = new Arbiter(choices);
        Network network;
        do {
            network = new NetworkMerge(arbiter).of(base, ours, theirs);
        } while (arbiter.wantsAnotherRound());
        return new Merge(network, arbiter.conflicts());
    }

    public List<Conflict> openConflicts() {
        return conflicts.stream().filter(conflict -> conflict.choice() == null).toList();
    }
}
