package org.canopy.rest.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.canopy.dto.vehicles.Forwarding;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.managers.gateways.ForwardManager;
import org.canopy.rest.Api;
import org.canopy.rest.generic.Bodies;
import org.canopy.rest.generic.Versions;
import org.canopy.rest.request.Call;

@Path("vehicles/" + Api.ID + "/forward")
@ApplicationScoped
public class ForwardResource {
    @Inject
    ForwardManager forwarding;

    @Inject
    Call call;

    @POST
    public Response forward(@PathParam("id") long vehicleId) {
        RouteDto route = forwarding.forward(call.context(), vehicleId, Bodies.of(call, Forwarding.class));
        return call.answer(201, route)
                .tag(Versions.tagOf(route))
                .header(HttpHeaders.LOCATION, Api.ROOT + "/routes/" + route.id())
                .build();
    }
}
