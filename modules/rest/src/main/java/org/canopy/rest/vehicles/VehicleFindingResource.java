package org.canopy.rest.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;

@Path("vehicles/" + Api.ID + "/findings")
@ApplicationScoped
public class VehicleFindingResource {
    @Inject
    FindingManager findings;

    @Inject
    Call call;

    @GET
    public Response list(@PathParam("id") long vehicleId) {
        Query query = new ListRequest(
                        RecordType.of(FindingDto.class), call.parameters().without(List.of(Option.VARIANT)))
                .query();
        return call.answer(
                        200,
                        findings.ofVehicle(
                                call.context(), vehicleId, call.parameters().number(Option.VARIANT), query))
                .build();
    }
}
