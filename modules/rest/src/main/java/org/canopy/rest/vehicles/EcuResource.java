package org.canopy.rest.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.Ecu;
import org.canopy.dto.vehicles.Topology;
import org.canopy.managers.gateways.TopologyManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;

@Path("vehicles/" + Api.ID + "/ecus")
@ApplicationScoped
public class EcuResource {
    @Inject
    TopologyManager topologies;

    @Inject
    Call call;

    @GET
    public Response list(@PathParam("id") long vehicleId) {
        RecordType<Ecu> type = RecordType.of(Ecu.class);
        Query query = new ListRequest(type, call.parameters().without(List.of(Option.VARIANT))).query();
        Topology topology =
                topologies.of(call.context(), vehicleId, call.parameters().number(Option.VARIANT));
        return call.answer(200, new ComputedList<>(type, topology.ecus()).page(query))
                .build();
    }
}
