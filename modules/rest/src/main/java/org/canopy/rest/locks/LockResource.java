package org.canopy.rest.locks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.locks.LockManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("locks")
@ApplicationScoped
public class LockResource {

    @Inject
    LockManager locks;

    @Inject
    Call call;

    @GET
    public Response list() {
        ComputedList<LockDto> live = new ComputedList<>(RecordType.of(LockDto.class), locks.live(call.context()));
        return call.answer(200, new ListRequest(live.type(), call.parameters()).answer(live::page))
                .build();
    }

    @DELETE
    @Path(Api.ID)
    public Response lift(@PathParam("id") long id) {
        call.parameters().allowOnly(List.of());
        locks.lift(call.context(), id);
        return Response.noContent().build();
    }
}
