package org.canopy.managers.routing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.jspecify.annotations.Nullable;

/** Reads what some routes begin and end at, with the same few queries however many they are. */
final class RouteEnds {
    private final Set<Long> busIds;
    private final Map<Long, SignalDto> signals;
    private final Map<Long, MessageDto> messages;
    private final Map<Long, List<SignalDto>> parts;

    RouteEnds(Records records, VehicleDto vehicle, List<RouteDto> routes) {
        busIds = Set.copyOf(vehicle.busIds());
        signals = records.referredTo(SignalDto.class, routes, "sourceSignalId", "targetSignalId");
        Set<Long> whole = routes.stream()
                .flatMap(route -> Stream.of(route.sourceMessageId(), route.targetMessageId()))
                .filter(Objects::nonNull)
                .collect(toSet());
        messages = records
                .all(
                        MessageDto.class,
                        Filter.in(
                                "id",
                                Stream.concat(
                                                whole.stream(),
                                                signals.values().stream().map(SignalDto::messageId))
                                        .toList()))
                .stream()
                .collect(toMap(MessageDto::id, Function.identity()));
        parts = records.all(SignalDto.class, Filter.in("messageId", whole)).stream()
                .sorted(Comparator.comparingLong(SignalDto::position))
                .collect(groupingBy(SignalDto::messageId));
    }

    Optional<Link.End> sourceOf(RouteDto route) {
        return end(route.sourceSignalId(), route.sourceMessageId());
    }

    Optional<Link.End> targetOf(RouteDto route) {
        return end(route.targetSignalId(), route.targetMessageId());
    }

    /** Empty if it is deleted, or its bus has left the vehicle. */
    private Optional<Link.End> end(@Nullable Long signalId, @Nullable Long messageId) {
        SignalDto signal = signals.get(signalId);
        return Optional.ofNullable(messages.get(signal == null ? messageId : Long.valueOf(signal.messageId())))
                .filter(message -> busIds.contains(message.busId()))
                .map(message -> new Link.End(
                        message, signal == null ? parts.getOrDefault(message.id(), List.of()) : List.of(signal)));
    }
}
