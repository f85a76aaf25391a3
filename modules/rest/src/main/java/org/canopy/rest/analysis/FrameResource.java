package org.canopy.rest.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.analysis.FrameDto;
import org.canopy.dto.analysis.FrameValues;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.FrameManager;
import org.canopy.rest.Api;
import org.canopy.rest.json.RecordInput;
import org.canopy.rest.request.Call;

@Path("buses/" + Api.ID + "/{way: decode|encode}")
@ApplicationScoped
public class FrameResource {
    @Inject
    FrameManager frames;

    @Inject
    Call call;

    @POST
    public Response convert(@PathParam("id") long busId, @PathParam("way") String way) {
        call.parameters().allowOnly(List.of());
        return call.answer(
                        200,
                        way.equals("decode")
                                ? frames.decode(call.context(), busId, body(FrameDto.class))
                                : frames.encode(call.context(), busId, body(FrameValues.class)))
                .build();
    }

    private Values body(Class<?> request) {
        return new RecordInput<>(RecordType.of(request), call.json()).ofNewRecord();
    }
}
