package org.canopy.web.vehicles;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.managers.generic.Managers;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Derivation;

/** Says which message the signal of a route is in, and which of its ends are deleted. */
@ApplicationScoped
public class RouteEndCells implements Derivation {
    private static final RecordType<RouteDto> ROUTES = RecordType.of(RouteDto.class);

    /** It adds no value of its own. */
    @Table("route-ends")
    public record Declaration() {}

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Override
    public RecordType<?> type() {
        return RecordType.of(Declaration.class);
    }

    @Override
    public Map<Long, Values> of(List<? extends Dto> records) {
        List<RouteDto> routes = Derivation.only(RouteDto.class, records);
        Map<Long, Values> shown = new HashMap<>();
        for (String end : routes.isEmpty() ? List.<String>of() : List.of("source", "target")) {
            endsOf(routes, ROUTES.field(end + "MessageId"), MessageDto.class, shown);
            endsOf(routes, ROUTES.field(end + "SignalId"), SignalDto.class, shown)
                    .forEach((routeId, signal) ->
                            shown.merge(routeId, Values.of(end + "MessageId", signal.messageId()), Values::with));
        }
        return shown;
    }

    /** By the ids of their routes. Those that are gone get a cell that says so. */
    private <D extends Dto> Map<Long, D> endsOf(
            List<RouteDto> routes, Field end, Class<D> table, Map<Long, Values> shown) {
        Set<Long> ids =
                routes.stream().flatMap(route -> end.idsIn(route).stream()).collect(toSet());
        Map<Long, D> present =
                managers.all(work.everywhere(), RecordType.of(table), Query.of(Filter.in("id", ids))).stream()
                        .collect(toMap(Dto::id, Function.identity()));
        Map<Long, String> gone = managers.of(table)
                .labels(
                        work.everywhere(),
                        ids.stream().filter(id -> !present.containsKey(id)).collect(toSet()));
        Map<Long, D> found = new HashMap<>();
        routes.forEach(route -> end.idsIn(route)
                .forEach(id -> Optional.ofNullable(present.get(id))
                        .ifPresentOrElse(
                                record -> found.put(route.id(), record),
                                () -> shown.merge(
                                        route.id(),
                                        Values.of(
                                                end.name(),
                                                new Cell.Text(
                                                        Phrase.of("route.deleted", gone.getOrDefault(id, "#" + id))
                                                                .in(work.context()
                                                                        .locale()),
                                                        "choice-warning")),
                                        Values::with))));
        return found;
    }
}
