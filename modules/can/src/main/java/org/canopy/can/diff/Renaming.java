package org.canopy.can.diff;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.canopy.can.network.Network;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;

/** Carries new names to the places that refer to the old ones. */
final class Renaming {

    private Renaming() {}

    /** Nodes may trade their names, so each first takes one that none can have. */
    static Network ofNodes(Network network, Map<String, String> newNames) {
        List<String> changing = newNames.keySet().stream()
                .filter(name -> !name.equals(newNames.get(name)))
                .toList();
        boolean trading = changing.stream().map(newNames::get).anyMatch(changing::contains);
        Network renamed = network;
        for (String name : trading ? changing : List.<String>of()) {
            renamed = renamed.withNodeRenamed(name, "\t" + name);
        }
        for (String name : changing) {
            renamed = renamed.withNodeRenamed(trading ? "\t" + name : name, requireNonNull(newNames.get(name)));
        }
        return renamed;
    }

    static Signal ofMultiplexors(Signal signal, Map<String, String> newNames) {
        return newNames.isEmpty()
                ? signal
                : signal.withSelectors(signal.selectors().stream()
                        .map(selector -> new Selector(
                                newNames.getOrDefault(selector.multiplexor(), selector.multiplexor()),
                                selector.values()))
                        .toList());
    }
}
