package org.canopy.rest.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.RouteChoice;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.RouteSuggestion;
import org.canopy.managers.gateways.SuggestionManager;
import org.canopy.rest.Api;
import org.canopy.rest.generic.Bodies;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("vehicles/" + Api.ID + "/route-suggestions")
@ApplicationScoped
public class SuggestionResource {
    @Inject
    SuggestionManager suggestions;

    @Inject
    Call call;

    @GET
    public Response list(@PathParam("id") long vehicleId) {
        Query query = new ListRequest(RecordType.of(RouteSuggestion.class), call.parameters()).query();
        return call.answer(200, suggestions.page(call.context(), vehicleId, query))
                .build();
    }

    @POST
    public Response accept(@PathParam("id") long vehicleId) {
        RecordType<RouteChoice> type = RecordType.of(RouteChoice.class);
        Values given = Bodies.of(call, RouteChoice.class);
        List<RouteDto> routes = suggestions.accept(
                call.context(),
                vehicleId,
                type.build(type.initialValues().with(given.only(name -> given.get(name) != null))));
        return call.answer(routes.isEmpty() ? 200 : 201, new Page<>(routes.size(), routes))
                .build();
    }
}
