package org.canopy.dto.vehicles;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is connected to what in a vehicle. */
public record Topology(List<Line> buses) implements Serializable {

    /** A bus, with the nodes on it by the names of their ECUs. */
    public record Line(long busId, String name, List<Plug> plugs) implements Serializable {}

    public record Plug(String ecu, long nodeId, List<String> options) implements Serializable {}

    /** In the order of their names. */
    public List<Ecu> ecus() {
        Map<String, Set<Long>> busIds = new HashMap<>();
        Map<String, List<Long>> nodeIds = new HashMap<>();
        buses.forEach(bus -> bus.plugs().forEach(plug -> {
            busIds.computeIfAbsent(plug.ecu(), first -> new LinkedHashSet<>()).add(bus.busId());
            nodeIds.computeIfAbsent(plug.ecu(), first -> new ArrayList<>()).add(plug.nodeId());
        }));
        return busIds.entrySet().stream()
                .map(ecu -> new Ecu(
                        ecu.getKey(),
                        List.copyOf(ecu.getValue()),
                        List.copyOf(requireNonNull(nodeIds.get(ecu.getKey())))))
                .sorted(Comparator.comparing(Ecu::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Ecu::name))
                .toList();
    }
}
