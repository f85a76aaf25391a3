package org.canopy.rest.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.query.Page;
import org.canopy.managers.network.IdentifierSlotManager;
import org.canopy.managers.network.MessageManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;

@Path("buses/" + Api.ID + "/identifier-slots")
@ApplicationScoped
public class SchemeResource {
    @Inject
    IdentifierSlotManager slots;

    @Inject
    MessageManager messages;

    @Inject
    Call call;

    @POST
    @Path("canopen")
    public Response addPreset(@PathParam("id") long busId) {
        call.parameters().allowOnly(List.of());
        List<IdentifierSlotDto> added = slots.addCanOpenPreset(call.context(), busId);
        return call.answer(201, new Page<>(added.size(), added)).build();
    }

    @POST
    @Path("fill")
    public Response fill(@PathParam("id") long busId) {
        call.parameters().allowOnly(List.of());
        List<MessageDto> added = messages.fillSlots(call.context(), busId);
        return call.answer(200, new Page<>(added.size(), added)).build();
    }
}
