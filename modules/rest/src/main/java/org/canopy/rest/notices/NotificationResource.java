package org.canopy.rest.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.notices.Notification;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.notices.NotificationManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("notifications")
@ApplicationScoped
public class NotificationResource {

    @Inject
    NotificationManager inbox;

    @Inject
    Call call;

    @GET
    public Response list() {
        ListRequest asked = new ListRequest(RecordType.of(Notification.class), call.parameters());
        return call.answer(200, asked.answer(query -> inbox.page(call.context(), query)))
                .build();
    }

    @POST
    @Path(Api.ID + "/read")
    public Response read(@PathParam("id") long id) {
        call.parameters().allowOnly(List.of());
        return call.answer(200, inbox.markRead(call.context(), id)).build();
    }
}
