package org.canopy.rest.openapi;

import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.grants.Rights;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.rest.locks.OneEditorResource;

/** Describes the routes for locks, rights and the security log. */
record AdministrationRoutes(OpenApi api, Schemas schemas) {

    void describe() {
        api.list(
                api.operation("get", "/sites/{id}/rights", "listSiteRights", "List who may do what at a site"),
                RecordType.of(Rights.class));
        api.list(
                api.operation("get", "/users/{id}/rights", "listUserRights", "List what a user may do at each site"),
                RecordType.of(Rights.class));
        api.list(
                api.operation("get", "/security-events", "listSecurityEvent", "Read the security log"),
                RecordType.of(SecurityEventDto.class));
        describeLocks();
    }

    private void describeLocks() {
        api.list(
                api.operation("get", "/locks", "listLock", "List the locks that are held"),
                RecordType.of(LockDto.class));
        api.operation("delete", "/locks/{id}", "liftLock", "Give up a lock, or break another user's")
                .withReason()
                .answersNothing();
        api.operation("post", "/buses/{id}/checkout", "checkOutBus", "Keep others from changing a bus")
                .withReason()
                .answers(200, schemas.of(LockDto.class));
        api.list(
                api.operation(
                        "get",
                        "/one-editor-catalogs",
                        "listOneEditorCatalog",
                        "List the catalogs with one editor at a time"),
                RecordType.of(OneEditorResource.OneEditorCatalog.class));
        onCatalog("put", "markCatalog", "Allow one editor at a time");
        onCatalog("delete", "unmarkCatalog", "Allow any number of editors");
    }

    private void onCatalog(String method, String id, String summary) {
        Operation operation = api.operation(method, "/one-editor-catalogs/{table}", id, summary);
        operation
                .parameter("path", "table", "The catalog, such as connectors.", Schemas.typed("string"))
                .put("required", true);
        operation.answersNothing();
    }
}
