package org.canopy.managers.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.dto.vehicles.VehiclePart;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.routing.Ecus;
import org.canopy.managers.routing.Link;
import org.canopy.managers.routing.Wiring;
import org.jspecify.annotations.Nullable;

/** What is in a vehicle refers only to its buses, and says which bus that is. */
record VehicleRules(ChangeSet changes) {
    private static final RecordType<RouteDto> ROUTES = RecordType.of(RouteDto.class);
    private static final String[] ENDS = {"sourceSignalId", "sourceMessageId", "targetSignalId", "targetMessageId"};

    /** Fills in what was left out: the buses, and a route's name and gateway. */
    void follow(List<RowChange<? extends Dto>> steps) {
        List<RowChange<? extends Dto>> parts = steps.stream()
                .filter(step -> step.after() instanceof VehiclePart)
                .toList();
        read(parts);
        parts.forEach(this::fillBuses);
        parts.stream()
                .flatMap(step -> step.in(RouteDto.class))
                .forEach(step -> changes.find(ROUTES, step.record().id()).ifPresent(this::dropMessagesOfSignals));
        Map<Long, List<RouteDto>> open = new LinkedHashMap<>();
        parts.stream()
                .flatMap(step -> step.in(RouteDto.class))
                .forEach(step -> changes.find(ROUTES, step.record().id())
                        .map(route -> step.changes(ENDS) && !step.changes("gatewayId")
                                ? ROUTES.with(route, "gatewayId", null)
                                : route)
                        .filter(route -> route.name().isBlank() || route.gatewayId() == null)
                        .ifPresent(route -> open.computeIfAbsent(route.vehicleId(), first -> new ArrayList<>())
                                .add(route)));
        open.forEach((vehicleId, routes) -> changes.find(RecordType.of(VehicleDto.class), vehicleId)
                .map(vehicle -> Wiring.of(changes, vehicle, routes))
                .ifPresent(wiring -> wiring.links().forEach(link -> complete(wiring.ecus(), link))));
    }

    Stream<Violation> violations() {
        List<RowChange<? extends Dto>> parts = changes.changes()
                .filter(change -> change.after() instanceof VehiclePart)
                .toList();
        read(parts);
        return Stream.of(
                        parts.stream().flatMap(this::strays),
                        changes.changes(RouteDto.class).stream().flatMap(VehicleRules::staysOnItsBus),
                        changes.changes(VehicleDto.class).stream().flatMap(this::drafts))
                .flatMap(Function.identity());
    }

    /** One query for each table, in place of one for each reference. */
    private void read(List<RowChange<? extends Dto>> parts) {
        Map<RecordType<? extends Dto>, Set<Long>> wanted = new HashMap<>();
        parts.forEach(part -> onBuses(part)
                .forEach(field -> wanted.computeIfAbsent(field.target(), first -> new HashSet<>())
                        .addAll(field.idsIn(part.record()))));
        wanted.forEach((table, ids) -> changes.all(table, Filter.in("id", ids)));
    }

    /** The first reference within a bus says which that is, unless the bus has been chosen too. */
    private <D extends Dto> void fillBuses(RowChange<D> step) {
        Set<Field> settled = new HashSet<>();
        for (Field field : onBuses(step).toList()) {
            Field scope = field.scope().orElseThrow();
            busOf(field, step.record())
                    .filter(bus -> settled.add(scope))
                    .filter(bus -> scope.valueIn(step.record()) == null
                            || (step.changes(field.name()) && !step.changes(scope.name())))
                    .flatMap(bus -> changes.find(step.type(), step.record().id())
                            .map(record -> step.type().with(record, scope.name(), bus)))
                    .ifPresent(this::amend);
        }
    }

    /** As in a list of routes, a message beside its signal only says where that is. */
    private void dropMessagesOfSignals(RouteDto route) {
        if (isIn(route.sourceSignalId(), route.sourceMessageId())
                && isIn(route.targetSignalId(), route.targetMessageId())) {
            amend(ROUTES.with(route, Values.of("sourceMessageId", null).with("targetMessageId", null)));
        }
    }

    private boolean isIn(@Nullable Long signalId, @Nullable Long messageId) {
        return signalId != null
                && (messageId == null
                        || changes.find(RecordType.of(SignalDto.class), signalId)
                                .filter(signal -> signal.messageId() == messageId)
                                .isPresent());
    }

    /** A gateway is noted only if it does both of its jobs. Otherwise each reading looks for the best fit. */
    private void complete(Ecus ecus, Link link) {
        RouteDto route = link.route();
        String gateway = link.gateway();
        Optional<Long> nodeId = Optional.ofNullable(route.gatewayId())
                .or(() -> gateway == null
                                || !ecus.isAmong(
                                        gateway, link.target().message().senderIds())
                        ? Optional.empty()
                        : ecus.nodes(link.source().receiverIds())
                                .filter(node -> ecus.nameOf(node).equals(gateway))
                                .map(NodeDto::id)
                                .findFirst());
        String usual = route.ofWholeMessage()
                ? link.source().message().name()
                : link.source().signals().get(0).name();
        amend(ROUTES.with(
                route,
                Values.of("gatewayId", nodeId.orElse(null))
                        .with("name", route.name().isBlank() ? usual : route.name())));
    }

    /** It stays a change that was asked for, or one that follows, as it was. */
    private void amend(Dto record) {
        changes.put(record, new ChangeSet.Cause(RecordKey.of(record), "id"));
    }

    /** Only what someone enters is judged. A record that an undo brings back may lead nowhere, as it did before. */
    private Stream<Violation> strays(RowChange<? extends Dto> change) {
        Dto record = change.record();
        boolean isNew = ChangeSet.isTemporary(record.id());
        if (change.before() == null && !isNew) {
            return Stream.empty();
        }
        List<Long> busIds = changes.find(RecordType.of(VehicleDto.class), ((VehiclePart) record).vehicleId())
                .map(VehicleDto::busIds)
                .orElse(List.of());
        return onBuses(change).filter(field -> field.valueIn(record) != null).flatMap(field -> {
            Field scope = field.scope().orElseThrow();
            Long busId = busOf(field, record).orElse(null);
            if (!change.changes(field.name(), scope.name()) || (busId == null && !isNew)) {
                return Stream.empty();
            } else if (busId == null || !busIds.contains(busId)) {
                return Stream.of(Violation.invalid(record, field.name(), Phrase.of("vehicle.notOnItsBuses")));
            }
            return busId.equals(scope.valueIn(record))
                    ? Stream.empty()
                    : Stream.of(
                            Violation.invalid(record, field.name(), Phrase.of("vehicle.notOnThatBus", scope.title())));
        });
    }

    private static Stream<Violation> staysOnItsBus(RowChange<RouteDto> change) {
        return Stream.ofNullable(change.after())
                .filter(route ->
                        route.sourceBusId() != null && route.sourceBusId().equals(route.targetBusId()))
                .map(route -> Violation.invalid(
                        route,
                        route.ofWholeMessage() ? "targetMessageId" : "targetSignalId",
                        Phrase.of("route.sameBus")));
    }

    private Stream<Violation> drafts(RowChange<VehicleDto> change) {
        return Stream.ofNullable(change.after())
                .filter(vehicle -> change.changes("busIds"))
                .filter(vehicle -> changes.all(BusDto.class, Filter.in("id", vehicle.busIds())).stream()
                        .anyMatch(bus -> bus.place().isDraft()))
                .map(vehicle -> Violation.invalid(vehicle, "busIds", Phrase.of("request.notForDraft")));
    }

    private Optional<Long> busOf(Field reference, Dto record) {
        return reference.idsIn(record).stream()
                .findFirst()
                .flatMap(id -> changes.find(reference.target(), id))
                .map(target -> ((Attributed) target).busId());
    }

    private static Stream<Field> onBuses(RowChange<?> change) {
        return change.type().references().stream().filter(field -> field.scope().isPresent());
    }
}
