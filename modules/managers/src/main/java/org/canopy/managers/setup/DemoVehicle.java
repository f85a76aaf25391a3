package org.canopy.managers.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.access.Place;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.dto.vehicles.RouteChoice;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.dto.vehicles.VehicleReleaseDto;
import org.canopy.managers.gateways.SuggestionManager;

/** The demo's vehicle: three buses with two gateways between them, built as a pumper or with a ladder. */
@ApplicationScoped
class DemoVehicle {
    @Inject
    SuggestionManager suggestions;

    public void addTo(DemoEntry demo, long siteId, long chassisId, long bodyId, long pumpId) {
        DemoEntry body = demo.at(new Place(siteId, bodyId));
        DemoEntry pump = demo.at(new Place(siteId, pumpId));
        tag(body, "ladder", "BasketPlace", "LadderController", "BasketPanel");
        tag(pump, "foam", "FoamStatus", "FoamUnit");
        long id = demo.add(
                VehicleDto.class,
                Values.of("siteId", siteId)
                        .with("name", "Fire truck")
                        .with("busIds", List.of(chassisId, bodyId, pumpId)),
                "Built to order, with a foam system or a ladder.",
                "Wird auf Bestellung gebaut, mit Schaumanlage oder Leiter.");
        Values part = Values.of("vehicleId", id);
        demo.add(
                VariantDto.class,
                part.with("name", "Pumper").with("options", List.of("foam")),
                "With a foam system.",
                "Mit Schaumanlage.");
        demo.add(
                VariantDto.class,
                part.with("name", "Aerial").with("options", List.of("ladder")),
                "With a ladder and a basket.",
                "Mit Leiter und Korb.");
        demo.add(
                EcuAssignmentDto.class,
                part.with("nodeId", pump.named(NodeDto.class, "CabDisplay").id())
                        .with("ecu", "CabPanel"));
        demo.add(
                RouteDto.class,
                part.with(
                                "sourceMessageId",
                                pump.named(MessageDto.class, "TankLevels").id())
                        .with(
                                "targetMessageId",
                                body.named(MessageDto.class, "TankLevels").id()));
        demo.add(
                RouteDto.class,
                part.with(
                                "sourceSignalId",
                                demo.at(new Place(siteId, chassisId))
                                        .named(SignalDto.class, "VehicleSpeed")
                                        .id())
                        .with(
                                "targetSignalId",
                                body.named(SignalDto.class, "VehicleSpeed").id())
                        .with("converting", true));
        suggestions.accept(demo.context(), id, new RouteChoice(true, List.of()));
        demo.add(
                VehicleReleaseDto.class,
                part.with("name", "1.0").with("note", "Sent to the makers of the two gateways."));
    }

    private static void tag(DemoEntry bus, String option, String message, String... nodes) {
        Values tagged = Values.of("options", List.of(option));
        bus.change(MessageDto.class, message, tagged);
        Stream.of(nodes).forEach(node -> bus.change(NodeDto.class, node, tagged));
    }
}
