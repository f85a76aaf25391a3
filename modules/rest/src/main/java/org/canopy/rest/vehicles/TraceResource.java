package org.canopy.rest.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.query.Page;
import org.canopy.dto.vehicles.Trace;
import org.canopy.managers.gateways.TopologyManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;

@Path("signals/" + Api.ID + "/trace")
@ApplicationScoped
public class TraceResource {
    @Inject
    TopologyManager topologies;

    @Inject
    Call call;

    @GET
    public Response list(@PathParam("id") long signalId) {
        call.parameters().allowOnly(List.of());
        List<Trace> traces = topologies.trace(call.context(), signalId);
        return call.answer(200, new Page<>(traces.size(), traces)).build();
    }
}
