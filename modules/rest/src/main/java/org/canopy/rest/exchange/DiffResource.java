package org.canopy.rest.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.Moment;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.history.CompareManager;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.releases.ReleaseManager;
import org.canopy.rest.Api;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.history.MomentOptions;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

/** Compares two states. A side that is not named is this bus as it is now, or the file that is posted. */
@Path("buses/" + Api.ID + "/diff")
@ApplicationScoped
public class DiffResource {

    private record Side(Option bus, MomentOptions moment) {

        Side(String name) {
            this(Option.number(name + "BusId", "On this side, another bus."), MomentOptions.ofSide(name));
        }

        List<Option> options() {
            return List.of(bus, moment.revision(), moment.release());
        }
    }

    private record Sides(Comparand from, Comparand to) {}

    private static final Side FROM = new Side("from");
    private static final Side TO = new Side("to");
    private static final Option LANGUAGE =
            Option.text("language", "Of the texts that are compared. By default the company's.");
    private static final Option FILE = Option.choice("file", "The side that the file stands on.", "to", "from");

    private static final Option NODE = Option.text(
            "node", "Only what the node of this name sends or receives. Breaking is then what breaks this node.");

    public static final List<Option> OPTIONS = Stream.of(FROM.options(), TO.options(), List.of(LANGUAGE))
            .flatMap(List::stream)
            .toList();
    public static final List<Option> LIST_OPTIONS =
            Stream.concat(OPTIONS.stream(), Stream.of(NODE)).toList();
    public static final List<Option> FILE_OPTIONS = Stream.concat(
                    OPTIONS.stream(), Stream.of(FILE, ImportResource.ENCODING, ImportResource.FILE_NAME))
            .toList();

    @Inject
    CompareManager comparisons;

    @Inject
    BusManager buses;

    @Inject
    ReleaseManager releases;

    @Inject
    Call call;

    @GET
    public Response list(@PathParam("id") long busId) {
        return list(stored(busId), LIST_OPTIONS);
    }

    @POST
    public Response listWithFile(@PathParam("id") long busId) {
        return list(withFile(busId), FILE_OPTIONS);
    }

    @GET
    @Path("notes")
    public Response notes(@PathParam("id") long busId) {
        return notes(stored(busId), OPTIONS);
    }

    @POST
    @Path("notes")
    public Response notesWithFile(@PathParam("id") long busId) {
        return notes(withFile(busId), FILE_OPTIONS);
    }

    private Response list(Sides sides, List<Option> options) {
        call.parameters().only(options).allowOnly(options);
        Query query = new ListRequest(
                        RecordType.of(DifferenceDto.class), call.parameters().without(options))
                .query();
        String language = call.parameters().get(LANGUAGE);
        String node = call.parameters().get(NODE);
        Comparison comparison = node == null
                ? comparisons.compare(call.context(), sides.from(), sides.to(), language)
                : comparisons.compareFor(call.context(), sides.from(), sides.to(), language, node);
        return call.answer(200, comparison.page(query)).build();
    }

    private Response notes(Sides sides, List<Option> options) {
        call.parameters().allowOnly(options);
        return DownloadHeaders.answer(
                comparisons.notes(
                        call.context(),
                        sides.from(),
                        sides.to(),
                        call.parameters().get(LANGUAGE)),
                call.locale());
    }

    private Sides stored(long busId) {
        buses.getEver(call.context(), busId);
        if (call.parameters().only(OPTIONS).without(List.of(LANGUAGE)).byName().isEmpty()) {
            throw Rejection.malformed(FROM.moment().release().name(), "api.needsSide");
        }
        return new Sides(state(FROM, busId), state(TO, busId));
    }

    private Sides withFile(long busId) {
        buses.getEver(call.context(), busId);
        Parameters given = call.parameters();
        boolean first = "from".equals(given.get(FILE));
        given.only((first ? FROM : TO).options()).byName().keySet().forEach(name -> {
            throw Rejection.malformed(name, "api.fileHasThatSide");
        });
        Comparand file = new Comparand.File(ImportResource.uploadOf(call), given.get(ImportResource.ENCODING));
        return first ? new Sides(file, state(TO, busId)) : new Sides(state(FROM, busId), file);
    }

    /** A release says which bus it is of. */
    private Comparand state(Side side, long ownBusId) {
        Moment moment = side.moment().in(call.parameters());
        Long busId = call.parameters().number(side.bus());
        Long releaseId = moment.releaseId();
        return new Comparand.Bus(
                busId != null
                        ? busId
                        : releaseId != null
                                ? releases.getEver(call.context(), releaseId).busId()
                                : ownBusId,
                moment);
    }
}
