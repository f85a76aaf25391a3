package org.canopy.rest.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.notices.NewWatch;
import org.canopy.dto.notices.WatchDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.notices.WatchManager;
import org.canopy.rest.Api;
import org.canopy.rest.generic.Bodies;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("watches")
@ApplicationScoped
public class WatchResource {

    @Inject
    WatchManager watches;

    @Inject
    Call call;

    @GET
    public Response list() {
        ListRequest asked = new ListRequest(RecordType.of(WatchDto.class), call.parameters());
        return call.answer(200, asked.answer(query -> watches.page(call.context(), query)))
                .build();
    }

    @POST
    public Response watch() {
        return call.answer(201, watches.watch(call.context(), Bodies.of(call, NewWatch.class)))
                .build();
    }

    @DELETE
    @Path(Api.ID)
    public Response unwatch(@PathParam("id") long id) {
        call.parameters().allowOnly(List.of());
        watches.unwatch(call.context(), id);
        return Response.noContent().build();
    }
}
