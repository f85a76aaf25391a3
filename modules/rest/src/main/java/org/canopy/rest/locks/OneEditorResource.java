package org.canopy.rest.locks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.managers.locks.OneEditorManager;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("one-editor-catalogs")
@ApplicationScoped
public class OneEditorResource {

    @Table(value = "one-editor-catalogs", label = "table")
    public record OneEditorCatalog(@Searched String table) {}

    @Inject
    OneEditorManager catalogs;

    @Inject
    Call call;

    @GET
    public Response list() {
        ComputedList<OneEditorCatalog> marked = new ComputedList<>(
                RecordType.of(OneEditorCatalog.class),
                catalogs.marked(call.context()).stream()
                        .map(OneEditorCatalog::new)
                        .toList());
        return call.answer(200, new ListRequest(marked.type(), call.parameters()).answer(marked::page))
                .build();
    }

    @PUT
    @Path("{table}")
    public Response mark(@PathParam("table") String table) {
        return set(table, true);
    }

    @DELETE
    @Path("{table}")
    public Response unmark(@PathParam("table") String table) {
        return set(table, false);
    }

    private Response set(String table, boolean marked) {
        call.parameters().allowOnly(List.of());
        catalogs.mark(call.context(), table, marked);
        return Response.noContent().build();
    }
}
