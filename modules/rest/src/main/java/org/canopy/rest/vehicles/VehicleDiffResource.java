package org.canopy.rest.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.history.VehicleCompareManager;
import org.canopy.rest.Api;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.jspecify.annotations.Nullable;

@Path("vehicles/" + Api.ID + "/diff")
@ApplicationScoped
public class VehicleDiffResource {
    private static final Option FROM = Option.number("fromReleaseId", "On this side, the vehicle as it was released.");
    private static final Option TO = Option.number(
            "toReleaseId", "The same for the other side. A side without one is the vehicle as it is now.");
    public static final List<Option> OPTIONS = List.of(FROM, TO, ListRequest.LIMIT, ListRequest.OFFSET);

    /** One of the vehicle's own tables is on no bus. */
    public record VehicleDifference(@Nullable Long busId, String bus, DifferenceDto difference) {}

    @Inject
    VehicleCompareManager comparisons;

    @Inject
    Call call;

    @GET
    public Response list(@PathParam("id") long vehicleId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        Query query = new ListRequest(RecordType.of(DifferenceDto.class), given.without(List.of(FROM, TO))).query();
        if (given.get(FROM) == null && given.get(TO) == null) {
            throw Rejection.malformed(FROM.name(), "invalid.required");
        }
        List<VehicleDifference> all =
                comparisons.compare(call.context(), vehicleId, given.number(FROM), given.number(TO)).parts().stream()
                        .flatMap(part -> part.comparison().differences().stream()
                                .map(line -> new VehicleDifference(part.busId(), part.bus(), line)))
                        .toList();
        return call.answer(
                        200,
                        new Page<>(
                                all.size(),
                                all.stream()
                                        .skip(query.offset())
                                        .limit(query.limit())
                                        .toList()))
                .build();
    }
}
