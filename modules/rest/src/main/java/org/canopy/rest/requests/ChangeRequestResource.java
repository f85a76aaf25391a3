package org.canopy.rest.requests;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.canopy.can.diff.Conflict;
import org.canopy.can.diff.Side;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.NewRequest;
import org.canopy.dto.requests.RequestStep;
import org.canopy.dto.requests.StepNote;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Table;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.managers.requests.ProposalManager;
import org.canopy.managers.requests.ReviewManager;
import org.canopy.rest.Api;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.generic.Bodies;
import org.canopy.rest.generic.Versions;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;

@Path("change-requests")
@ApplicationScoped
public class ChangeRequestResource {

    public static final Option OURS =
            Option.text("keepBus", "The id of a conflict in which the bus's side stays. It can be repeated.");
    public static final Option THEIRS =
            Option.text("keepDraft", "The id of a conflict in which the draft's side stays. It can be repeated.");
    public static final List<Option> CHOICES = List.of(OURS, THEIRS);

    /** Whom to ask for a review. */
    @Table(value = "reviewers", label = "login")
    public record Reviewer(String login) {}

    @Inject
    ChangeRequestManager requests;

    @Inject
    ReviewManager reviews;

    @Inject
    ProposalManager proposals;

    @Inject
    Call call;

    @GET
    public Response list() {
        return ok(new ListRequest(ChangeRequestDto.TYPE, call.parameters())
                .answer(query -> requests.page(call.context(), query)));
    }

    @POST
    public Response start() {
        ChangeRequestDto request = requests.start(call.context(), Bodies.of(call, NewRequest.class));
        return call.answer(201, request)
                .tag(Versions.tagOf(request))
                .header(HttpHeaders.LOCATION, Api.ROOT + "/change-requests/" + request.id())
                .build();
    }

    @GET
    @Path(Api.ID)
    public Response get(@PathParam("id") long id) {
        call.parameters().allowOnly(List.of());
        return current(id);
    }

    @PATCH
    @Path(Api.ID)
    public Response describe(@PathParam("id") long id) {
        requests.get(call.context(), id);
        reviews.describe(call.context(), id, Versions.seenBy(call), Bodies.of(call, ChangeRequestDto.class));
        return current(id);
    }

    @GET
    @Path(Api.ID + "/diff")
    public Response diff(@PathParam("id") long id) {
        Query query = new ListRequest(RecordType.of(DifferenceDto.class), call.parameters()).query();
        return ok(proposals.diff(call.context(), id).page(query));
    }

    @GET
    @Path(Api.ID + "/impact")
    public Response impact(@PathParam("id") long id) {
        call.parameters().allowOnly(List.of());
        return ok(proposals.impact(call.context(), id));
    }

    @GET
    @Path(Api.ID + "/review")
    public Response review(@PathParam("id") long id) {
        call.parameters().allowOnly(List.of());
        return ok(reviews.of(call.context(), id));
    }

    @POST
    @Path(Api.ID + "/reviewers")
    public Response ask(@PathParam("id") long id) {
        requests.get(call.context(), id);
        reviews.ask(
                call.context(),
                id,
                String.valueOf(
                        requireNonNullElse(Bodies.of(call, Reviewer.class).get("login"), "")));
        return ok(reviews.of(call.context(), id));
    }

    @GET
    @Path(Api.ID + "/conflicts")
    public Response conflicts(@PathParam("id") long id) {
        List<Conflict> conflicts = proposals.conflicts(call.context(), id, choices());
        return ok(new Page<>(conflicts.size(), conflicts));
    }

    @POST
    @Path(Api.ID + "/update")
    public Response update(@PathParam("id") long id) {
        reviews.update(call.context(), id, choices());
        return current(id);
    }

    @POST
    @Path(Api.ID + "/{step: submit|approve|request-changes|apply|close}")
    public Response take(@PathParam("id") long id, @PathParam("step") String step) {
        reviews.take(
                call.context(),
                id,
                RequestStep.valueOf(step.toUpperCase(Locale.ROOT).replace('-', '_')),
                Bodies.of(call, StepNote.class));
        return current(id);
    }

    private Map<String, Side> choices() {
        call.parameters().allowOnlyNames(CHOICES.stream().map(Option::name).toList());
        Map<String, Side> choices = new HashMap<>();
        call.parameters().all(OURS.name()).forEach(conflict -> choices.put(conflict, Side.OURS));
        call.parameters().all(THEIRS.name()).forEach(conflict -> {
            if (choices.put(conflict, Side.THEIRS) == Side.OURS) {
                throw Rejection.malformed(THEIRS.name(), "invalid.repeated");
            }
        });
        return choices;
    }

    private Response current(long id) {
        ChangeRequestDto request = requests.get(call.context(), id);
        return call.answer(200, request).tag(Versions.tagOf(request)).build();
    }

    private Response ok(Object body) {
        return call.answer(200, body).build();
    }
}
