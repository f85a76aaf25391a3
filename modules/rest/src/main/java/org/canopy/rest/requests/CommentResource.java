package org.canopy.rest.requests;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.dto.discussion.NewComment;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.discussion.CommentManager;
import org.canopy.rest.Api;
import org.canopy.rest.generic.Bodies;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("comments")
@ApplicationScoped
public class CommentResource {

    @Inject
    CommentManager comments;

    @Inject
    Call call;

    @GET
    public Response list() {
        ListRequest asked = new ListRequest(RecordType.of(CommentDto.class), call.parameters());
        return call.answer(200, asked.answer(query -> comments.page(call.context(), query)))
                .build();
    }

    @POST
    public Response add() {
        return call.answer(201, comments.add(call.context(), Bodies.of(call, NewComment.class)))
                .build();
    }

    @POST
    @Path(Api.ID + "/{mark: resolve|reopen}")
    public Response resolve(@PathParam("id") long id, @PathParam("mark") String mark) {
        call.parameters().allowOnly(List.of());
        return call.answer(200, comments.resolve(call.context(), id, mark.equals("resolve")))
                .build();
    }
}
