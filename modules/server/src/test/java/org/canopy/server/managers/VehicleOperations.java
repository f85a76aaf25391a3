package org.canopy.server.managers;

import static org.canopy.dto.access.Right.EDIT_NETWORK;
import static org.canopy.dto.access.Right.READ_SITE;
import static org.canopy.server.managers.Operation.doing;
import static org.canopy.server.managers.Operation.reading;

import java.util.List;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.RouteChoice;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.dto.vehicles.VehicleExport;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.analysis.TimingManager;
import org.canopy.managers.exchange.VehicleExportManager;
import org.canopy.managers.gateways.AlignmentManager;
import org.canopy.managers.gateways.ForwardManager;
import org.canopy.managers.gateways.SuggestionManager;
import org.canopy.managers.gateways.TopologyManager;
import org.canopy.managers.history.VehicleCompareManager;
import org.canopy.managers.vehicles.VariantManager;

/** What a vehicle offers beyond its tables, and the right that each takes. */
abstract class VehicleOperations extends RequestOperations {

    List<Operation> onVehicles() {
        VehicleDto vehicle = scene.add(VehicleDto.class, Values.NONE);
        long id = vehicle.id();
        BusDto first = managers.of(BusDto.class).get(admin, vehicle.busIds().get(0));
        long variant = scene.add(VariantDto.class, Values.of("vehicleId", id)).id();
        List<Long> gateway = vehicle.busIds().stream()
                .map(busId -> scene.add(
                                NodeDto.class,
                                Values.of("busId", busId)
                                        .with("name", "Gateway")
                                        .with("number", null))
                        .id())
                .toList();
        long message =
                scene.add(MessageDto.class, Values.of("busId", first.id())).id();
        long signal = scene.add(
                        SignalDto.class,
                        Values.of("messageId", message).with("startBit", 0).with("length", 1))
                .id();
        Values forwarding = Values.of("sourceSignalId", signal).with("senderId", gateway.get(1));
        the(ForwardManager.class)
                .forward(admin, id, forwarding.with("canId", 0x700).with("name", "Forwarded"));
        VehicleExport whole = new VehicleExport(null, variant, null, null, false);
        VehicleExportManager exports = the(VehicleExportManager.class);
        return List.of(
                reading(
                        "TopologyManager.of",
                        READ_SITE,
                        user -> the(TopologyManager.class).of(user, id, variant)),
                reading(
                        "TopologyManager.trace",
                        READ_SITE,
                        user -> the(TopologyManager.class).trace(user, signal)),
                reading(
                        "SuggestionManager.page",
                        READ_SITE,
                        user -> the(SuggestionManager.class).page(user, id, ALL)),
                doing(
                        "SuggestionManager.accept",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(SuggestionManager.class).accept(user, id, new RouteChoice(true, List.of()))),
                doing(
                        "ForwardManager.forward",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> the(ForwardManager.class).forward(user, id, forwarding.with("canId", 0x701))),
                reading(
                        "AlignmentManager.preview",
                        READ_SITE,
                        user -> the(AlignmentManager.class).preview(user, id, signal)),
                reading(
                        "AlignmentManager.commit",
                        READ_SITE,
                        user -> the(AlignmentManager.class).commit(user, id, null, PreviewToken.NONE)),
                reading(
                        "FindingManager.ofVehicle",
                        READ_SITE,
                        user -> the(FindingManager.class).ofVehicle(user, id, variant, ALL)),
                doing(
                        "TimingManager.capacityOf",
                        READ_SITE,
                        READ_SITE,
                        user -> the(TimingManager.class).capacityOf(user, first.id(), variant)),
                doing(
                        "TimingManager.responseTimes",
                        READ_SITE,
                        READ_SITE,
                        user -> the(TimingManager.class).responseTimes(user, first.id())),
                reading(
                        "VariantManager.chosenFor",
                        READ_SITE,
                        user -> the(VariantManager.class).chosenFor(user, first, variant)),
                reading(
                        "VariantManager.chosenIn",
                        READ_SITE,
                        user -> the(VariantManager.class).chosenIn(user, vehicle, variant)),
                reading(
                        "VehicleCompareManager.compare",
                        READ_SITE,
                        user -> the(VehicleCompareManager.class).compare(user, id, null, null)),
                reading("VehicleExportManager.choices", READ_SITE, user -> exports.choices(user, id, null)),
                reading("VehicleExportManager.preview", READ_SITE, user -> exports.preview(user, id, whole)),
                reading("VehicleExportManager.export", READ_SITE, user -> exports.export(user, id, whole)));
    }
}
