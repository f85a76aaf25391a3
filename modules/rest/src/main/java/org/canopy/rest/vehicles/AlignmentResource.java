package org.canopy.rest.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.vehicles.AlignmentReport;
import org.canopy.managers.gateways.AlignmentManager;
import org.canopy.rest.Api;
import org.canopy.rest.history.PlannedChange;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.canopy.rest.request.PreviewOptions;
import org.jspecify.annotations.Nullable;

@Path("vehicles/" + Api.ID + "/align")
@ApplicationScoped
public class AlignmentResource {
    private static final Option SIGNAL = Option.number("signalId", "Only the targets behind this signal.");
    public static final List<Option> OPTIONS = List.of(SIGNAL, Option.DRY_RUN, PreviewOptions.PLAN);

    public record AlignmentResult(List<AlignedBus> buses, List<Phrase> skipped, String plan) {}

    public record AlignedBus(
            long busId,
            String bus,
            List<PlannedChange> changes,
            boolean proposed,
            @Nullable Long requestId) {}

    @Inject
    AlignmentManager alignments;

    @Inject
    Call call;

    @POST
    public Response align(@PathParam("id") long vehicleId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        AlignmentReport report = given.isSet(Option.DRY_RUN)
                ? alignments.preview(call.context(), vehicleId, given.number(SIGNAL))
                : alignments.commit(call.context(), vehicleId, given.number(SIGNAL), PreviewOptions.tokenIn(given));
        List<AlignedBus> buses = report.buses().stream()
                .map(bus -> new AlignedBus(
                        bus.busId(),
                        bus.bus(),
                        PlannedChange.listOf(bus.changes()).items(),
                        bus.proposed(),
                        bus.requestId()))
                .toList();
        return call.answer(200, new AlignmentResult(buses, report.skipped(), report.plan()))
                .build();
    }
}
