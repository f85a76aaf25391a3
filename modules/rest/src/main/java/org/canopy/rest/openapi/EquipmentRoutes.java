package org.canopy.rest.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MediaType;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.Reservation;
import org.canopy.dto.hardware.PinDrift;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.transfer.CopyPlan;
import org.canopy.dto.transfer.CopyRequest;
import org.canopy.rest.exchange.ImportResult;
import org.canopy.rest.hardware.ModuleQuestionResource;
import org.canopy.rest.transfer.CopyResource;
import org.canopy.rest.transfer.SettingsResource;

/** Describes the routes for modules, function codes, copies and controller settings that no table has by itself. */
record EquipmentRoutes(OpenApi api, Schemas schemas) {
    void describe() {
        api.operation(
                        "post",
                        "/buses/{id}/identifier-slots/canopen",
                        "addCanOpenPreset",
                        "Add the CANopen transmit PDOs to the identifier scheme")
                .withReason()
                .answers(201, schemas.ofPage(RecordType.of(IdentifierSlotDto.class)));
        api.operation(
                        "post",
                        "/buses/{id}/identifier-slots/fill",
                        "fillSlots",
                        "Create the messages that numbered nodes lack in the slots")
                .withReason()
                .answers(200, schemas.ofPage(RecordType.of(MessageDto.class)));
        api.operation("post", "/function-codes/reserve", "reserveFunctionCodes", "Reserve the next free numbers")
                .withReason()
                .takes(schemas.ofNew(RecordType.of(Reservation.class)), MediaType.APPLICATION_JSON)
                .answers(201, schemas.ofPage(RecordType.of(FunctionCodeDto.class)));
        describeModules();
        describeTransfers();
    }

    private void describeModules() {
        ObjectNode assembly = Schemas.typed("object");
        Schemas.add(assembly, "module", schemas.ofNew(RecordType.of(SoftwareModuleDto.class)), true);
        Schemas.add(assembly, "node", schemas.ofPatch(RecordType.of(NodeDto.class)), false);
        Schemas.add(
                assembly,
                "pins",
                Schemas.typed("array").set("items", schemas.ofPatch(RecordType.of(SoftwarePinDto.class))),
                true);
        api.operation(
                        "post",
                        "/software-modules/assemble",
                        "assembleSoftwareModule",
                        "Create a module with its node and pins")
                .withReason()
                .takes(assembly, MediaType.APPLICATION_JSON)
                .answers(201, schemas.of(SoftwareModuleDto.class));
        api.list(
                api.operation(
                                "get",
                                "/software-modules/{id}/signals",
                                "listModuleSignal",
                                "List the signals that a module sends or receives")
                        .with(ModuleQuestionResource.TRAFFIC_OPTIONS),
                RecordType.of(SignalDto.class));
        api.list(
                api.operation(
                                "get",
                                "/software-modules/{id}/messages",
                                "listModuleMessage",
                                "List the messages that a module sends or receives")
                        .with(ModuleQuestionResource.TRAFFIC_OPTIONS),
                RecordType.of(MessageDto.class));
        api.list(
                api.operation(
                        "get",
                        "/software-modules/{id}/drift",
                        "listPinDrift",
                        "List where a module's pins differ from its hardware's"),
                RecordType.of(PinDrift.class));
    }

    private void describeTransfers() {
        api.operation("post", "/buses/{id}/copy", "copyFromBus", "Copy records, or the whole bus, to another bus")
                .with(CopyResource.OPTIONS)
                .withReason()
                .takes(schemas.ofNew(RecordType.of(CopyRequest.class)), MediaType.APPLICATION_JSON)
                .answers(200, schemas.of(CopyPlan.class));
        api.operation("get", "/buses/{id}/settings", "exportSettings", "Write controller settings")
                .with(SettingsResource.EXPORT_OPTIONS)
                .answersFile(MediaType.WILDCARD);
        api.operation(
                        "post",
                        "/buses/{id}/settings",
                        "importSettings",
                        "Add and update modules from a settings file or a zip of them")
                .with(SettingsResource.IMPORT_OPTIONS)
                .withReason()
                .takes(Schemas.file(), MediaType.APPLICATION_OCTET_STREAM)
                .answers(200, schemas.of(ImportResult.class));
    }
}
