package org.canopy.managers.vehicles;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Usage;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.managers.generic.IndirectUses;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.routing.Downstream;

/** A signal or message is also used by the further routes that it takes, and by their receivers. */
@ApplicationScoped
class UsesBehindGateways implements IndirectUses {
    private static final RecordType<RouteDto> ROUTES = RecordType.of(RouteDto.class);

    @Inject
    Managers managers;

    @Inject
    Wirings wirings;

    @Override
    public List<Usage> of(WorkContext context, RecordType<? extends Dto> type, Filter records) {
        if (type.javaType() != SignalDto.class && type.javaType() != MessageDto.class) {
            return List.of();
        }
        List<? extends Dto> used = managers.all(context, type, Query.of(records));
        Set<Long> ids = used.stream().map(Dto::id).collect(toSet());
        Downstream downstream = new Downstream(
                wirings.stored(),
                used.stream().map(record -> ((Attributed) record).busId()).collect(toSet()));
        Field direct = ROUTES.field(type.javaType() == SignalDto.class ? "sourceSignalId" : "sourceMessageId");
        Set<Long> routeIds = ids.stream()
                .flatMap(id -> downstream.hopsBehind(type.name(), id).stream())
                .map(hop -> hop.link().route())
                .filter(route -> Stream.of(direct, ROUTES.field(direct.name().replace("source", "target")))
                        .noneMatch(end -> ids.contains(end.valueIn(route))))
                .map(RouteDto::id)
                .collect(toSet());
        Set<Long> nodeIds = ids.stream()
                .flatMap(id -> downstream.nodesBehind(type.name(), id).stream())
                .map(NodeDto::id)
                .collect(toSet());
        return List.of(
                new Usage(ROUTES, direct, Filter.in("id", routeIds), routeIds.size()),
                new Usage(
                        RecordType.of(NodeDto.class),
                        RecordType.of(SignalDto.class).field("receiverIds"),
                        Filter.in("id", nodeIds),
                        nodeIds.size()));
    }
}
