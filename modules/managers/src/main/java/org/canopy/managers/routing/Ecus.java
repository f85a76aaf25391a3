package org.canopy.managers.routing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.jspecify.annotations.Nullable;

/** The nodes on a vehicle's buses, and the ECU that each belongs to. */
public final class Ecus {
    private final Map<Long, NodeDto> nodes = new LinkedHashMap<>();
    private final Map<Long, String> assigned = new HashMap<>();
    private final Map<String, List<NodeDto>> byName = new TreeMap<>();

    public Ecus(Records records, VehicleDto vehicle) {
        records.all(EcuAssignmentDto.class, Filter.in("vehicleId", Set.of(vehicle.id())))
                .forEach(assignment -> assigned.put(assignment.nodeId(), assignment.ecu()));
        for (NodeDto node : records.all(NodeDto.class, Filter.in("busId", vehicle.busIds()))) {
            nodes.put(node.id(), node);
            byName.computeIfAbsent(nameOf(node), first -> new ArrayList<>()).add(node);
        }
    }

    public Collection<NodeDto> nodes() {
        return nodes.values();
    }

    public Optional<NodeDto> node(@Nullable Long id) {
        return Optional.ofNullable(nodes.get(id));
    }

    /** Those of these ids that are in the vehicle. */
    public Stream<NodeDto> nodes(List<Long> ids) {
        return ids.stream().flatMap(id -> node(id).stream());
    }

    /** The name of its ECU. */
    public String nameOf(NodeDto node) {
        return assigned.getOrDefault(node.id(), node.name());
    }

    public Set<String> names() {
        return byName.keySet();
    }

    public List<NodeDto> nodesOf(String ecu) {
        return byName.getOrDefault(ecu, List.of());
    }

    public Stream<NodeDto> nodesOf(String ecu, long busId) {
        return nodesOf(ecu).stream().filter(node -> node.busId() == busId);
    }

    /** Whether one of these nodes belongs to the ECU. */
    public boolean isAmong(String ecu, List<Long> nodeIds) {
        return nodes(nodeIds).map(this::nameOf).anyMatch(ecu::equals);
    }
}
