package org.canopy.rest.generic;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Usage;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Table;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.UsageManager;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.jspecify.annotations.Nullable;

/** Where a record of any table is used. */
@ApplicationScoped
public class UsesResource {
    /** A record that refers to the one in question, or to its namesake on another bus. */
    @Table(value = "uses", label = "label")
    public record Use(
            String table,
            String field,
            long id,
            String label,
            @Nullable Long busId) {}

    private static final Option TABLE = Option.text("table", "Only uses in this table.");
    private static final Option FIELD = Option.text("field", "Only uses through this field.");
    private static final Option BUS = Option.number("busId", "Only uses on this bus.");
    public static final List<Option> OPTIONS = List.of(TABLE, FIELD, BUS, ListRequest.LIMIT, ListRequest.OFFSET);

    @Inject
    UsageManager usages;

    @Inject
    Managers managers;

    @Inject
    Call call;

    /** The list runs through the tables one after the other, and reads only those that the page reaches into. */
    public Response list(RecordType<? extends Dto> type, long id) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        Query asked = new ListRequest(
                        RecordType.of(Use.class), given.only(List.of(ListRequest.LIMIT, ListRequest.OFFSET)))
                .query();
        List<Use> items = new ArrayList<>();
        long total = 0;
        for (Usage usage : usages.of(call.context(), type, id)) {
            if (isAsked(TABLE, usage.table().name())
                    && isAsked(FIELD, usage.field().name())
                    && (given.get(BUS) == null || usage.table().has("busId"))) {
                Filter onBus = new ListRequest(usage.table(), given.only(List.of(BUS)))
                        .query()
                        .filter();
                Query slice = Query.of(usage.filter().and(onBus))
                        .page((int) Math.max(0, asked.offset() - total), asked.limit() - items.size());
                Page<Use> page = read(usage.table(), usage.field(), slice);
                items.addAll(page.items());
                total += page.total();
            }
        }
        return call.answer(200, new Page<>(total, items)).build();
    }

    private boolean isAsked(Option option, String name) {
        return requireNonNullElse(call.parameters().get(option), name).equals(name);
    }

    private <D extends Dto> Page<Use> read(RecordType<D> table, Field field, Query query) {
        return managers.of(table)
                .page(call.context(), query)
                .map(record -> new Use(table.name(), field.name(), record.id(), table.labelOf(record), (Long)
                        table.valuesOf(record).get("busId")));
    }
}
