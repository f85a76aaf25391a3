package org.canopy.managers.vehicles;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.Successors;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.writing.Consequence;
import org.canopy.managers.writing.Write;

/** Keeps the routes and ECUs of vehicles whole through a change to their buses. */
@ApplicationScoped
public class Rewiring implements Consequence {
    @Inject
    Controllers controllers;

    @Override
    public void addTo(Write write) {
        follow(write.changes());
    }

    public void follow(ChangeSet changes) {
        Set<Long> busIds = changes.changes()
                .filter(change -> change.record() instanceof Attributed
                        && (change.before() == null || (change.record() instanceof NodeDto && change.changes("name"))))
                .map(change -> ((Attributed) change.record()).busId())
                .filter(id -> !ChangeSet.isTemporary(id))
                .collect(toSet());
        List<VehicleDto> vehicles = Wiring.vehiclesWith(changes, busIds);
        if (!vehicles.isEmpty()) {
            Successors successors = new Successors(changes);
            new ReturnedEnds(changes, successors, controllers).relinkIn(vehicles);
            vehicles.forEach(new RenamedNodes(changes, successors)::keepEcusOf);
        }
    }
}
