package org.canopy.rest.transfer;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyPlan;
import org.canopy.dto.transfer.CopyRequest;
import org.canopy.managers.transfer.CopyManager;
import org.canopy.rest.Api;
import org.canopy.rest.json.RecordInput;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.canopy.rest.request.PreviewOptions;

@Path("buses/" + Api.ID + "/copy")
@ApplicationScoped
public class CopyResource {

    public static final List<Option> OPTIONS =
            List.of(Option.DRY_RUN, PreviewOptions.BASE_REVISION, PreviewOptions.PLAN);

    @Inject
    CopyManager copies;

    @Inject
    Call call;

    @POST
    public Response copy(@PathParam("id") long sourceId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        Values request = new RecordInput<>(RecordType.of(CopyRequest.class), call.json()).ofNewRecord();
        CopyPlan plan = given.isSet(Option.DRY_RUN)
                ? copies.preview(call.context(), sourceId, request)
                : copies.copy(call.context(), sourceId, request, PreviewOptions.tokenIn(given));
        return call.answer(200, plan).build();
    }
}
