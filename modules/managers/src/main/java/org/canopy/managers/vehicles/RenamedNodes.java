package org.canopy.managers.vehicles;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.changes.Successors;
import org.canopy.managers.routing.Ecus;

/** Nodes that are one ECU by their name stay so when one of them is renamed. */
record RenamedNodes(ChangeSet changes, Successors successors) {
    private static final RecordType<EcuAssignmentDto> ASSIGNMENTS = RecordType.of(EcuAssignmentDto.class);

    void keepEcusOf(VehicleDto vehicle) {
        Map<NodeDto, NodeDto> renamed = new LinkedHashMap<>();
        for (RowChange<NodeDto> change : changes.changes(NodeDto.class)) {
            NodeDto old = change.before();
            if (old != null && vehicle.busIds().contains(old.busId())) {
                Optional.ofNullable(change.after())
                        .or(() -> successors.of(change.type(), old.id()))
                        .filter(node -> !node.name().equals(old.name()))
                        .ifPresent(node -> renamed.put(old, node));
            }
        }
        if (!renamed.isEmpty()) {
            Ecus before = new Ecus(changes.before(), vehicle);
            renamed.forEach((old, node) -> keepTogether(
                    vehicle,
                    before.nodesOf(before.nameOf(old)).stream()
                            .map(each -> renamed.getOrDefault(each, each))
                            .toList(),
                    node));
        }
    }

    /** Once all of them have one name again, they need no assignment. */
    private void keepTogether(VehicleDto vehicle, List<NodeDto> together, NodeDto renamed) {
        Ecus after = new Ecus(changes, vehicle);
        List<NodeDto> all =
                after.nodes(together.stream().map(NodeDto::id).toList()).toList();
        if (all.size() < 2) {
            return;
        }
        ChangeSet.Cause cause = new ChangeSet.Cause(RecordKey.of(renamed), "name");
        List<EcuAssignmentDto> assignments =
                changes.all(ASSIGNMENTS, Filter.in("vehicleId", Set.of(vehicle.id()))).stream()
                        .filter(assignment -> all.stream().anyMatch(node -> node.id() == assignment.nodeId()))
                        .toList();
        boolean assigned = assignments.stream()
                .anyMatch(assignment ->
                        assignment.nodeId() == renamed.id() && !assignment.ecu().equals(renamed.name()));
        if (assigned) {
            return;
        }
        if (all.stream().allMatch(node -> node.name().equals(renamed.name()))) {
            assignments.stream()
                    .filter(assignment -> !changes.changes(RecordKey.of(assignment))
                            || changes.causeOf(RecordKey.of(assignment)).isPresent())
                    .forEach(assignment -> changes.delete(assignment, cause));
        } else if (assignments.stream().noneMatch(assignment -> assignment.nodeId() == renamed.id())) {
            all.stream()
                    .map(after::nameOf)
                    .filter(ecu -> !ecu.equals(renamed.name()))
                    .findFirst()
                    .ifPresent(ecu -> changes.put(
                            changes.draft(
                                    ASSIGNMENTS,
                                    Values.of("siteId", vehicle.siteId())
                                            .with("vehicleId", vehicle.id())
                                            .with("nodeBusId", renamed.busId())
                                            .with("nodeId", renamed.id())
                                            .with("ecu", ecu)),
                            cause));
        }
    }
}
