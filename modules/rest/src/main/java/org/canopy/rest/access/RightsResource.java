package org.canopy.rest.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.canopy.dto.grants.Rights;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.access.RightsManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("{table: sites|users}/" + Api.ID + "/rights")
@ApplicationScoped
public class RightsResource {

    @Inject
    RightsManager rights;

    @Inject
    Call call;

    @GET
    public Response list(@PathParam("table") String table, @PathParam("id") long id) {
        Query query = new ListRequest(RecordType.of(Rights.class), call.parameters()).query();
        Page<Rights> page = table.equals("sites")
                ? rights.atSite(call.context(), id, query)
                : rights.ofUser(call.context(), id, query);
        return call.answer(200, page).build();
    }
}
