package org.canopy.managers.vehicles;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.routing.Ecus;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.writing.Consequence;
import org.canopy.managers.writing.Write;

/** Nodes that are one ECU by their name stay so when one of them is renamed. */
@ApplicationScoped
class RenamedNodes implements Consequence {
    private static final RecordType<EcuAssignmentDto> ASSIGNMENTS = RecordType.of(EcuAssignmentDto.class);

    @Override
    public void addTo(Write write) {
        ChangeSet changes = write.changes();
        List<NodeDto> renamed = changes.changes(NodeDto.class).stream()
                .filter(change -> change.action() == Action.UPDATED && change.changes("name"))
                .map(RowChange::record)
                .toList();
        for (VehicleDto vehicle : Wiring.vehiclesWith(
                changes, renamed.stream().map(NodeDto::busId).collect(toSet()))) {
            Ecus before = new Ecus(changes.before(), vehicle);
            renamed.forEach(node -> before.node(node.id())
                    .ifPresent(old -> keepTogether(changes, vehicle, before.nodesOf(before.nameOf(old)), node)));
        }
    }

    /** Once all of them have one name again, they need no assignment. */
    private static void keepTogether(ChangeSet changes, VehicleDto vehicle, List<NodeDto> together, NodeDto renamed) {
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
                    .filter(assignment -> !changes.changes(RecordKey.of(assignment)))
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
