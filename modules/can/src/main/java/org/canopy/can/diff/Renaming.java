package org.canopy.can.diff;

import java.util.Map;
import org.canopy.can.network.Network;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;

/** Carries new names to the places that refer to the old ones. */
final class Renaming {

    private Renaming() {}

    static Network ofNodes(Network network, Map<String, String> newNames) {
        Network renamed = network;
        for (Map.Entry<String, String> name : newNames.entrySet()) {
            renamed = renamed.withNodeRenamed(name.getKey(), name.getValue());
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
