package org.canopy.rest.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.vehicles.VehicleExport;
import org.canopy.managers.exchange.VehicleExportManager;
import org.canopy.rest.Api;
import org.canopy.rest.exchange.DownloadHeaders;
import org.canopy.rest.exchange.ExportResource;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

@Path("vehicles/" + Api.ID + "/export")
@ApplicationScoped
public class VehicleExportResource {
    private static final Option RELEASE = Option.number("releaseId", "The vehicle as it was released.");
    private static final Option ECU =
            Option.text("ecu", "Only what the ECU of this name sends, receives and forwards.");
    public static final List<Option> OPTIONS =
            List.of(RELEASE, Option.VARIANT, ECU, ExportResource.LANGUAGE, ExportResource.CONFORMING);

    @Inject
    VehicleExportManager exports;

    @Inject
    Call call;

    @GET
    public Response export(@PathParam("id") long vehicleId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        VehicleExport wanted = new VehicleExport(
                given.number(RELEASE),
                given.number(Option.VARIANT),
                given.get(ECU),
                given.get(ExportResource.LANGUAGE),
                given.isSet(ExportResource.CONFORMING));
        return DownloadHeaders.answer(exports.export(call.context(), vehicleId, wanted), call.locale());
    }
}
