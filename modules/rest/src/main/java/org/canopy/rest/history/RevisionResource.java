package org.canopy.rest.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.history.Undo;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.ChangeManager;
import org.canopy.rest.Api;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.jspecify.annotations.Nullable;

/** The change log. */
@Path("revisions")
@ApplicationScoped
public class RevisionResource {

    private static final Option SITE = Option.number("siteId", "Only what was done at this site.");
    private static final Option BUS = Option.number("busId", "Only what was done on this bus.");
    private static final Option SINCE = Option.text("since", "Only from this time on.");
    private static final Option UNTIL = Option.text("until", "Only up to this time.");
    private static final Option CHANGED =
            Option.text(RevisionDto.CHANGED, "Only what has changed a record of this table, such as signals.");
    private static final RecordType<RevisionDto> REVISIONS = RecordType.of(RevisionDto.class);

    public static final List<Option> OPTIONS = List.of(SITE, BUS, SINCE, UNTIL, CHANGED);

    @Inject
    ChangeManager log;

    @Inject
    UndoRoutes undo;

    @Inject
    Call call;

    @Inject
    Managers managers;

    @GET
    public Response list() {
        Parameters given = call.parameters();
        WorkContext there = call.context().at(new Place(given.number(SITE), given.number(BUS)));
        Filter period = new Filter.Between("at", time(SINCE), time(UNTIL));
        ListRequest asked = new ListRequest(REVISIONS, given.without(OPTIONS));
        // Walking by id goes upwards.
        List<Sort> usual = given.all("after").isEmpty() ? List.of() : List.of(Sort.by("id"));
        return call.answer(
                        200,
                        asked.answer(query -> log.page(
                                there, query.where(period.and(changed())).sortedAtLeastBy(usual))))
                .build();
    }

    @GET
    @Path(Api.ID)
    public Response get(@PathParam("id") long revision) {
        call.parameters().allowOnly(List.of());
        return call.answer(200, log.get(call.context(), revision)).build();
    }

    @GET
    @Path(Api.ID + "/changes")
    public Response changes(@PathParam("id") long revision) {
        RecordType<ChangedRecord> type = RecordType.of(ChangedRecord.class);
        Query query = new ListRequest(type, call.parameters()).query();
        return call.answer(200, new ComputedList<>(type, log.changesOf(call.context(), revision)).page(query))
                .build();
    }

    @POST
    @Path(Api.ID + "/revert")
    public Response revert(@PathParam("id") long revision) {
        return undo.answer(new Undo.Revert(revision));
    }

    private @Nullable Object time(Option option) {
        String text = call.parameters().get(option);
        try {
            return text == null ? null : REVISIONS.field("at").parse(text);
        } catch (InvalidException e) {
            throw Rejection.malformed(option.name(), "invalid.instant");
        }
    }

    private Filter changed() {
        String table = call.parameters().get(CHANGED);
        if (table != null && managers.named(table).isEmpty()) {
            throw Rejection.malformed(CHANGED.name(), "undo.noTable", table);
        }
        return table == null ? Filter.everything() : Filter.equal(RevisionDto.CHANGED, table);
    }
}
