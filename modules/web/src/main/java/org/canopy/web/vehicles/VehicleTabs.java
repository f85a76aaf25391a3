package org.canopy.web.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.Ecu;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.gateways.TopologyManager;
import org.canopy.web.analysis.FindingsPage;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.presenter.Source;
import org.canopy.web.record.Details;
import org.canopy.web.record.MoreTabs;
import org.jspecify.annotations.Nullable;

/** A vehicle's findings and ECUs, a route's findings, a node's ECU, and the routes of a message or signal. */
@ApplicationScoped
public class VehicleTabs implements MoreTabs {
    @Inject
    FindingManager findings;

    @Inject
    TopologyManager topologies;

    @Inject
    VariantChoice variants;

    @Inject
    BusVehicles vehicles;

    @Override
    public List<Details.Tab> of(Dto record, Place place) {
        if (record instanceof VehicleDto vehicle) {
            return List.of(
                    findingsOf(findings, vehicle.id(), variants.id(), Filter.everything()),
                    ecusOf(topologies, vehicle, variants.id()));
        } else if (record instanceof RouteDto route) {
            return List.of(findingsOf(findings, route.vehicleId(), null, Filter.equal("routeId", route.id())));
        } else if (record instanceof NodeDto node) {
            return vehicles.all().stream()
                    .map(vehicle -> ecuOf(topologies, vehicle, node.id()))
                    .toList();
        }
        return (record instanceof SignalDto || record instanceof MessageDto) && vehicles.any()
                ? List.of(new Details.Tab(new Source.Stored(
                        RecordType.of(RouteDto.class),
                        place,
                        Values.NONE,
                        RouteDto.touching(record.getClass(), Set.of(record.id())))))
                : List.of();
    }

    private static Details.Tab findingsOf(
            FindingManager findings, long vehicleId, @Nullable Long variantId, Filter which) {
        return new Details.Tab(FindingsPage.sourceOf(
                        (context, query) -> findings.ofVehicle(context, vehicleId, variantId, query.where(which)),
                        variantId)
                .fixing("vehicleId"));
    }

    private static Details.Tab ecusOf(TopologyManager topologies, VehicleDto vehicle, @Nullable Long variantId) {
        return new Details.Tab(ecus(topologies, vehicle, variantId, Filter.everything())
                .leadingTo(ecu -> VehiclePage.to("/vehicle-export", vehicle)
                        .with("ecu", ecu.name())
                        .with("only", variantId)));
    }

    private static Details.Tab ecuOf(TopologyManager topologies, VehicleDto vehicle, long nodeId) {
        return new Details.Tab(
                "vehicle-" + vehicle.id(),
                Phrase.of("vehicle.ecuIn", vehicle.name()),
                ecus(topologies, vehicle, null, Filter.equal("nodeIds", nodeId))
                        .leadingTo(ecu -> VehiclePage.of(vehicle)));
    }

    private static Source.Computed<Ecu> ecus(
            TopologyManager topologies, VehicleDto vehicle, @Nullable Long variantId, Filter which) {
        return Source.Computed.of(
                Ecu.class,
                (context, query) -> new ComputedList<>(
                                RecordType.of(Ecu.class),
                                topologies.of(context, vehicle.id(), variantId).ecus())
                        .page(query.where(which)));
    }
}
