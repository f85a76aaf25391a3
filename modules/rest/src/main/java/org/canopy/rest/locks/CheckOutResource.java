package org.canopy.rest.locks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.managers.locks.LockManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;

@Path("buses/" + Api.ID + "/checkout")
@ApplicationScoped
public class CheckOutResource {

    @Inject
    LockManager locks;

    @Inject
    Call call;

    @POST
    public Response checkOut(@PathParam("id") long busId) {
        call.parameters().allowOnly(List.of());
        return call.answer(200, locks.checkOut(call.context(), busId)).build();
    }
}
