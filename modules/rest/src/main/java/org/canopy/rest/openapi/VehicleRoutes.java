package org.canopy.rest.openapi;

import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.Ecu;
import org.canopy.dto.vehicles.Forwarding;
import org.canopy.dto.vehicles.RouteChoice;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.RouteSuggestion;
import org.canopy.dto.vehicles.Trace;
import org.canopy.rest.request.Option;
import org.canopy.rest.vehicles.AlignmentResource;
import org.canopy.rest.vehicles.VehicleDiffResource;
import org.canopy.rest.vehicles.VehicleExportResource;

/** Describes what vehicles have beyond their tables. */
record VehicleRoutes(OpenApi api, Schemas schemas) {
    void describe() {
        List<Option> variant = List.of(Option.VARIANT);
        api.list(
                api.operation(
                                "get",
                                "/vehicles/{id}/findings",
                                "listVehicleFinding",
                                "List what is wrong with its routes and variants")
                        .with(variant),
                RecordType.of(FindingDto.class));
        api.list(
                api.operation("get", "/vehicles/{id}/ecus", "listEcu", "List its ECUs with their nodes")
                        .with(variant),
                RecordType.of(Ecu.class));
        api.list(
                api.operation(
                        "get",
                        "/vehicles/{id}/route-suggestions",
                        "listRouteSuggestion",
                        "List the names that an ECU receives on one bus and sends on another"),
                RecordType.of(RouteSuggestion.class));
        Operation accept = api.operation(
                        "post",
                        "/vehicles/{id}/route-suggestions",
                        "acceptRouteSuggestions",
                        "Make routes of suggestions, as one revision")
                .withReason()
                .takes(schemas.ofNew(RecordType.of(RouteChoice.class)), MediaType.APPLICATION_JSON);
        accept.answers(201, schemas.ofPage(RouteDto.class));
        accept.answers(200, schemas.ofPage(RouteDto.class));
        api.operation(
                        "post",
                        "/vehicles/{id}/forward",
                        "forward",
                        "Copy a signal or message to another bus, with its route")
                .withReason()
                .takes(schemas.ofNew(RecordType.of(Forwarding.class)), MediaType.APPLICATION_JSON)
                .answersRecord(201, schemas.of(RouteDto.class));
        api.operation(
                        "post",
                        "/vehicles/{id}/align",
                        "alignTargets",
                        "Bring the targets of routes into line, through change requests where a bus is protected")
                .with(AlignmentResource.OPTIONS)
                .withReason()
                .answers(200, schemas.of(AlignmentResource.AlignmentResult.class));
        api.operation(
                        "get",
                        "/vehicles/{id}/export",
                        "exportVehicle",
                        "Write a zip with a DBC file for each bus and the routing table")
                .with(VehicleExportResource.OPTIONS)
                .answersFile("application/zip");
        api.operation(
                        "get",
                        "/vehicles/{id}/diff",
                        "diffVehicle",
                        "Compare a release of the vehicle with another, or with now")
                .with(VehicleDiffResource.OPTIONS)
                .answers(200, schemas.ofPage(VehicleDiffResource.VehicleDifference.class));
        api.operation(
                        "get",
                        "/signals/{id}/trace",
                        "traceSignal",
                        "Follow a signal from its first sender to its last receivers, in each vehicle")
                .answers(200, schemas.ofPage(Trace.class));
    }
}
