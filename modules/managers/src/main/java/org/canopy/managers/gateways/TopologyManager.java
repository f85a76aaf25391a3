package org.canopy.managers.gateways;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.vehicles.Topology;
import org.canopy.dto.vehicles.Trace;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.analysis.TimingManager;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.network.SignalManager;
import org.canopy.managers.routing.Tracer;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.vehicles.VariantManager;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.managers.vehicles.Wirings;
import org.jspecify.annotations.Nullable;

/** Says what is connected to what in a vehicle, and where a signal goes. */
@Gate
@ApplicationScoped
public class TopologyManager {
    @Inject
    VehicleManager vehicles;

    @Inject
    VariantManager variants;

    @Inject
    SignalManager signals;

    @Inject
    TimingManager timings;

    @Inject
    Wirings wirings;

    public Topology of(WorkContext context, long vehicleId, @Nullable Long variantId) {
        VehicleDto vehicle = vehicles.get(context.at(Place.COMPANY), vehicleId);
        VariantDto variant = variants.chosenIn(context, vehicle, variantId);
        Wiring wiring = Wiring.of(wirings.stored(), vehicle, List.of());
        Map<Long, List<Topology.Plug>> plugs = wiring.ecus().nodes().stream()
                .filter(node -> variant == null || variant.has(node.options()))
                .sorted(Comparator.comparing(wiring.ecus()::nameOf, String.CASE_INSENSITIVE_ORDER))
                .collect(groupingBy(
                        NodeDto::busId,
                        Collectors.mapping(
                                node -> new Topology.Plug(wiring.ecus().nameOf(node), node.id(), node.options()),
                                Collectors.toList())));
        return new Topology(vehicle.busIds().stream()
                .map(busId -> new Topology.Line(busId, wiring.busName(busId), plugs.getOrDefault(busId, List.of())))
                .toList());
    }

    /** One for each vehicle in which a route touches the signal. The times are those with all options fitted. */
    public List<Trace> trace(WorkContext context, long signalId) {
        SignalDto signal = signals.get(context.at(Place.COMPANY), signalId);
        Map<Long, Map<Long, BigDecimal>> responses = new HashMap<>();
        return wirings.vehiclesWith(signal.busId()).stream()
                .map(vehicle -> wirings.read(vehicle, (records, wiring) -> wiring))
                .flatMap(wiring -> Tracer.of(
                        wiring,
                        signalId,
                        message -> responses
                                .computeIfAbsent(message.busId(), busId -> timings.responseTimes(context, busId))
                                .get(message.id()))
                        .stream())
                .toList();
    }
}
