package org.canopy.rest.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.managers.webhooks.WebhookManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("webhooks/" + Api.ID + "/deliveries")
@ApplicationScoped
public class DeliveryResource {

    @Inject
    WebhookManager webhooks;

    @Inject
    Call call;

    @GET
    public Response list(@PathParam("id") long id) {
        ListRequest asked = new ListRequest(RecordType.of(DeliveryDto.class), call.parameters());
        return call.answer(200, asked.answer(query -> webhooks.deliveries(call.context(), id, query)))
                .build();
    }
}
