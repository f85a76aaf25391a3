package org.canopy.rest.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.canopy.dto.access.TokenDto;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Manager;
import org.canopy.rest.Api;
import org.canopy.rest.entry.StatusResource;
import org.canopy.rest.error.ProblemDetails;
import org.canopy.rest.exchange.ExportResource;
import org.canopy.rest.exchange.ImportResource;
import org.canopy.rest.exchange.ImportResult;
import org.canopy.rest.exchange.MigrationResource;
import org.canopy.rest.exchange.SheetRoutes;
import org.canopy.rest.exchange.SiteImportResource;
import org.canopy.rest.generic.TableResource;
import org.canopy.rest.generic.UsesResource;
import org.canopy.rest.history.PlannedChange;
import org.canopy.rest.history.UndoRoutes;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;

/** The OpenAPI document, derived from the declarations of records and options. */
final class OpenApi {
    private final ObjectNode document = JsonNodeFactory.instance.objectNode();
    private final Schemas schemas;

    private OpenApi() {
        document.put("openapi", "3.1.0");
        document.putObject("info").put("title", "Canopy").put("version", "1");
        document.putArray("servers").addObject().put("url", Api.ROOT);
        document.putArray("security").addObject().putArray("bearer");
        document.putObject("paths");
        for (String scheme : List.of("bearer", "basic")) {
            document.withObject("/components/securitySchemes")
                    .putObject(scheme)
                    .put("type", "http")
                    .put("scheme", scheme);
        }
        schemas = new Schemas(document.withObject("/components/schemas"));
    }

    static JsonNode of(List<Manager<?>> tables) {
        OpenApi api = new OpenApi();
        api.describeServer();
        tables.forEach(api::describeTable);
        api.describeBusRoutes();
        api.describeWorkbooks();
        new EquipmentRoutes(api, api.schemas).describe();
        new AdministrationRoutes(api, api.schemas).describe();
        new HistoryRoutes(api, api.schemas).describe();
        new AnalysisRoutes(api, api.schemas).describe();
        new RequestRoutes(api, api.schemas).describe();
        new VehicleRoutes(api, api.schemas).describe();
        return api.document;
    }

    private void describeServer() {
        operation("get", "/status", "getStatus", "Whether Canopy is ready and its database answers")
                .anonymous()
                .answers(200, schemas.of(StatusResource.Status.class));
        operation("get", "/openapi.json", "getOpenApi", "This document")
                .anonymous()
                .answers(200, Schemas.typed("object"));
    }

    private void describeTable(Manager<?> manager) {
        RecordType<?> type = manager.type();
        String name = Schemas.nameOf(type.javaType());
        String all = "/" + type.name();
        String one = all + "/{id}";
        ObjectNode record = schemas.of(type.javaType());
        ObjectNode planned = schemas.ofPage(PlannedChange.class);

        list(
                operation("get", all, "list" + name, "List the records that match")
                        .with(TableResource.subsetOptions(manager)),
                type);
        Operation create = operation("post", all, "create" + name, "Create a record")
                .withReason()
                .takes(schemas.ofNew(type), MediaType.APPLICATION_JSON);
        if (type.javaType() == TokenDto.class) {
            create.byPassword().answersRecord(201, schemas.withText(record, "token"));
        } else {
            create.with(List.of(Option.DRY_RUN)).answersRecord(201, record);
            create.answers(200, planned);
        }
        operation("get", one, "get" + name, "Read a record").answersRecord(200, record);
        operation(
                        "patch",
                        one,
                        "update" + name,
                        "Change the given fields of a record. A dry run answers a PlannedChangePage")
                .with(List.of(Option.DRY_RUN))
                .withVersion()
                .withReason()
                .takes(schemas.ofPatch(type), "application/merge-patch+json", MediaType.APPLICATION_JSON)
                .answersRecord(200, record);
        if (TableResource.canBeDuplicated(type)) {
            operation(
                            "post",
                            one + "/duplicate",
                            "duplicate" + name,
                            "Create a copy with all that belongs to the record, and with the given fields")
                    .with(List.of(Option.DRY_RUN))
                    .withReason()
                    .takes(schemas.ofPatch(type), MediaType.APPLICATION_JSON)
                    .answersRecord(201, record);
        }
        if (type.isDeletable()) {
            operation("delete", one, "delete" + name, "Delete a record")
                    .withVersion()
                    .withReason()
                    .answersNothing();
        }
        list(
                operation("get", one + "/history", "list" + name + "History", "List a record's changes, newest first"),
                RecordType.of(HistoryEntry.class));
        if (manager.canBeUndone()) {
            operation("post", one + "/restore", "restore" + name, "Make a record and its parts what they were")
                    .with(UndoRoutes.OPTIONS)
                    .withReason()
                    .takes(schemas.ofNew(RecordType.of(UndoRoutes.Restoration.class)), MediaType.APPLICATION_JSON)
                    .answers(200, schemas.of(UndoRoutes.UndoResult.class));
        }
        importing(operation(
                "post", all + "/import", "import" + name + "Rows", "Create and update records from a spreadsheet"));
        filtered(
                        operation(
                                        "get",
                                        all + "/export",
                                        "export" + name + "Rows",
                                        "Write the records that match as a spreadsheet")
                                .with(List.of(SheetRoutes.FORMAT))
                                .with(ListRequest.WITHOUT_PAGING)
                                .with(TableResource.subsetOptions(manager)),
                        type)
                .answersFile(FileFormat.CSV.mediaType());
        operation("get", one + "/uses", "list" + name + "Uses", "List what uses a record, on all buses")
                .with(UsesResource.OPTIONS)
                .answers(200, schemas.ofPage(UsesResource.Use.class));
    }

    private void describeWorkbooks() {
        importing(operation(
                "post", "/workbook/import", "importWorkbook", "Import a workbook with a sheet for each table"));
        operation(
                        "get",
                        "/workbook/export",
                        "exportWorkbook",
                        "Write the tables of a bus, or the catalogs, as a workbook")
                .with(SheetRoutes.WORKBOOK_OPTIONS)
                .answersFile(FileFormat.XLSX.mediaType());
        operation(
                        "post",
                        "/sites/{id}/migrate",
                        "migrate",
                        "Merge old databases into the site, from a zip of them and their mapping")
                .with(MigrationResource.OPTIONS)
                .withReason()
                .takes(Schemas.file(), "application/zip")
                .answers(200, schemas.of(MigrationResource.MigrationResult.class));
    }

    private void importing(Operation operation) {
        operation
                .with(SheetRoutes.IMPORT_OPTIONS)
                .withReason()
                .takes(Schemas.file(), MediaType.APPLICATION_OCTET_STREAM)
                .answers(200, schemas.of(SheetRoutes.SheetResult.class));
    }

    private void describeBusRoutes() {
        operation("post", "/buses/{id}/import", "importBus", "Make the bus's network equal to a file")
                .with(ImportResource.OPTIONS)
                .withReason()
                .takes(Schemas.file(), MediaType.APPLICATION_OCTET_STREAM)
                .answers(200, schemas.of(ImportResult.class));
        operation(
                        "post",
                        "/sites/{id}/import",
                        "importSite",
                        "Make a bus of each network in a file, or in a zip of files")
                .with(SiteImportResource.OPTIONS)
                .withReason()
                .takes(Schemas.file(), MediaType.APPLICATION_OCTET_STREAM)
                .answers(200, schemas.of(SiteImportResource.SiteImportResult.class));
        operation("get", "/buses/{id}/export", "exportBus", "Write the bus's network as a file")
                .with(ExportResource.OPTIONS)
                .answersFile(MediaType.TEXT_PLAIN);
    }

    void list(Operation operation, RecordType<?> type) {
        filtered(operation.with(ListRequest.optionsOf(type)), type).answers(200, schemas.ofPage(type));
    }

    private Operation filtered(Operation operation, RecordType<?> type) {
        ListRequest.filtersOf(type)
                .forEach((name, field) ->
                        operation.parameter("query", name, field.title().toString(), schemas.ofFilter(field)));
        return operation;
    }

    Operation operation(String method, String path, String id, String summary) {
        ObjectNode json =
                document.withObjectProperty("paths").withObjectProperty(path).putObject(method);
        json.put("operationId", id).put("summary", summary).putArray("tags").add(path.split("/", -1)[1]);
        Operation operation = new Operation(json).failsWith(schemas.of(ProblemDetails.class));
        return path.contains("{id}") ? operation.withId() : operation;
    }
}
