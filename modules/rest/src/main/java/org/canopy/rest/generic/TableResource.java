package org.canopy.rest.generic;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.managers.generic.Manager;
import org.canopy.rest.Api;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.exchange.SheetRoutes;
import org.canopy.rest.json.RecordInput;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

/** The routes of every table. All that it knows of one comes from the record's declaration. */
public class TableResource<D extends Dto> {
    private static final String ONLY = "only";

    private final Manager<D> manager;
    private final TableServices services;
    private final Call call;

    public TableResource(Manager<D> manager, TableServices services) {
        this.manager = manager;
        this.services = services;
        this.call = services.call();
    }

    /** Its ready-made questions and the choice of a variant, as far as the table has them. */
    public static List<Option> subsetOptions(Manager<?> manager) {
        String[] names = manager.subsets(Actor.CANOPY).keySet().toArray(String[]::new);
        return Stream.of(
                        names.length == 0 ? null : Option.choice(ONLY, "Only the records of this kind.", names),
                        VariantDto.narrows(manager.type()) ? Option.VARIANT : null)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The tables whose duplicates have more than what a script can read and post again. */
    public static boolean canBeDuplicated(RecordType<?> type) {
        return type.javaType() == MessageDto.class || type.javaType() == BusDto.class;
    }

    @GET
    public Response list() {
        return call.answer(200, listRequest(List.of()).answer(manager, call.context(), subset()))
                .build();
    }

    @POST
    public Response create() {
        boolean dryRun = isDryRun();
        Values values = newValues();
        if (dryRun) {
            return services.dryRun(() -> manager.create(call.context(), values));
        }
        D record = manager.create(call.context(), values);
        return created(record, record);
    }

    @GET
    @Path(Api.ID)
    public Response get(@PathParam("id") long id) {
        return found(current(id));
    }

    @PATCH
    @Path(Api.ID)
    public Response patch(@PathParam("id") long id) {
        boolean dryRun = isDryRun();
        D current = manager.get(call.context(), id);
        OptionalInt seen = Versions.seenBy(call);
        RecordInput<D> input = new RecordInput<>(manager.type(), call.json());
        BiFunction<D, Integer, D> update =
                (record, version) -> manager.update(call.context(), id, version, input.changesTo(record));
        return untilInTime(
                seen,
                () -> dryRun
                        ? services.dryRun(() -> atVersion(current, seen, update))
                        : found(atVersion(current, seen, update)));
    }

    @DELETE
    @Path(Api.ID)
    public Response delete(@PathParam("id") long id) {
        D current = current(id);
        OptionalInt seen = Versions.seenBy(call);
        return untilInTime(
                seen,
                () -> atVersion(current, seen, (record, version) -> {
                    manager.delete(call.context(), id, version);
                    return Response.noContent().build();
                }));
    }

    @GET
    @Path(Api.ID + "/history")
    public Response history(@PathParam("id") long id) {
        Query query = new ListRequest(RecordType.of(HistoryEntry.class), call.parameters()).query();
        return call.answer(200, manager.history(call.context(), id, query)).build();
    }

    @GET
    @Path(Api.ID + "/uses")
    public Response uses(@PathParam("id") long id) {
        return services.usesOf(manager.type(), id);
    }

    @POST
    @Path(Api.ID + "/restore")
    public Response restore(@PathParam("id") long id) {
        return services.restore(manager.type(), id);
    }

    @POST
    @Path(Api.ID + "/duplicate")
    public Response duplicate(@PathParam("id") long id) {
        if (!canBeDuplicated(manager.type())) {
            throw new Rejection(404, Phrase.of("api.noRoute"));
        }
        boolean dryRun = isDryRun();
        Values values = newValues();
        if (dryRun) {
            return services.dryRun(() -> manager.duplicate(call.context(), id, values));
        }
        D record = manager.duplicate(call.context(), id, values);
        return created(record, record);
    }

    @POST
    @Path("import")
    public Response importRows() {
        return services.sheets().importRows(manager.type().name());
    }

    @GET
    @Path("export")
    public Response exportRows() {
        ListRequest request = listRequest(List.of(SheetRoutes.FORMAT));
        request.refusePaging();
        return services.sheets().exportRows(manager.type(), request.query().where(subset()));
    }

    protected Call call() {
        return call;
    }

    protected Values newValues() {
        return new RecordInput<>(manager.type(), call.json()).ofNewRecord();
    }

    protected Response created(D record, Object body) {
        // A path, and set as a plain header, because behind a proxy the server does not know its own address.
        String location = Api.ROOT + "/" + manager.type().name() + "/" + record.id();
        return call.answer(201, body)
                .tag(Versions.tagOf(record))
                .header(HttpHeaders.LOCATION, location)
                .build();
    }

    private ListRequest listRequest(List<Option> others) {
        return new ListRequest(
                manager.type(),
                call.parameters().without(subsetOptions(manager)).without(others));
    }

    private Filter subset() {
        List<Option> subset = subsetOptions(manager);
        Parameters given = call.parameters().only(subset);
        given.allowOnly(subset);
        Filter only = given.all(ONLY).stream()
                .findFirst()
                .map(manager.subsets(call.context().actor())::get)
                .orElse(Filter.everything());
        Long variantId = given.number(Option.VARIANT);
        return variantId == null ? only : only.and(services.inVariant(manager.type(), variantId));
    }

    private boolean isDryRun() {
        call.parameters().allowOnly(List.of(Option.DRY_RUN));
        return call.parameters().isSet(Option.DRY_RUN);
    }

    private Response found(D record) {
        return call.answer(200, record).tag(Versions.tagOf(record)).build();
    }

    private D current(long id) {
        call.parameters().allowOnly(List.of());
        return manager.get(call.context(), id);
    }

    private <T> T atVersion(D read, OptionalInt seen, BiFunction<D, Integer, T> write) {
        return seen.isPresent()
                ? write.apply(read, seen.getAsInt())
                : manager.withLatest(call.context(), read.id(), latest -> write.apply(latest, latest.version()));
    }

    /** A write for any version is never too late. Each attempt that is lost was won by another, so they all get their turn. */
    private static Response untilInTime(OptionalInt seen, Supplier<Response> write) {
        while (true) {
            try {
                return write.get();
            } catch (StaleException e) {
                if (seen.isPresent()) {
                    throw e;
                }
            }
        }
    }
}
