package org.canopy.managers.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.jspecify.annotations.Nullable;

/** A vehicle's ECUs and routes, with only those records of its buses that the routes touch. */
public final class Wiring {

    /** A route that has lost one end, or both. */
    public record Broken(RouteDto route, Link.@Nullable End source, Link.@Nullable End target) {}

    private final VehicleDto vehicle;
    private final Ecus ecus;
    private final Map<Long, String> busNames = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Broken> broken = new ArrayList<>();
    private final Map<Long, List<Link.Hop>> bySource = new LinkedHashMap<>();
    private final Map<Long, List<Link.Hop>> byTarget = new LinkedHashMap<>();

    private final Map<Long, Set<Long>> forwardedByMessage = new HashMap<>();

    private Wiring(VehicleDto vehicle, Ecus ecus) {
        this.vehicle = vehicle;
        this.ecus = ecus;
    }

    public static Wiring of(Records records, VehicleDto vehicle) {
        return of(records, vehicle, records.all(RouteDto.class, Filter.in("vehicleId", Set.of(vehicle.id()))));
    }

    /** Of only some of its routes. */
    public static Wiring of(Records records, VehicleDto vehicle, List<RouteDto> routes) {
        Wiring wiring = new Wiring(vehicle, new Ecus(records, vehicle));
        records.keys(RecordType.of(BusDto.class), Filter.in("id", vehicle.busIds()))
                .forEach(bus -> wiring.busNames.put((Long) bus.get("id"), String.valueOf(bus.get("name"))));
        RouteEnds ends = new RouteEnds(records, vehicle, routes);
        for (RouteDto route : routes) {
            Link.End source = ends.sourceOf(route).orElse(null);
            Link.End target = ends.targetOf(route).orElse(null);
            if (source == null || target == null) {
                wiring.broken.add(new Broken(route, source, target));
            } else {
                wiring.add(new Link(route, source, target, wiring.gatewayOf(route, source, target)));
            }
        }
        return wiring;
    }

    /** Those that have one of these buses. */
    public static List<VehicleDto> vehiclesWith(Records records, Collection<Long> busIds) {
        return busIds.isEmpty() ? List.of() : records.all(VehicleDto.class, Filter.in("busIds", busIds));
    }

    /** Without the routes that the variant lacks a part of. Null stands for all options. */
    public Wiring in(@Nullable VariantDto variant) {
        if (variant == null) {
            return this;
        }
        Wiring fitted = new Wiring(vehicle, ecus);
        fitted.busNames.putAll(busNames);
        fitted.broken.addAll(broken);
        links.stream().filter(link -> isIn(variant, link)).forEach(fitted::add);
        return fitted;
    }

    public boolean isIn(VariantDto variant, Link link) {
        String gateway = link.gateway();
        return Stream.of(link.source(), link.target())
                .allMatch(end -> variant.has(end.message().options())
                        && (gateway == null
                                || ecus.nodesOf(gateway, end.busId()).findAny().isEmpty()
                                || ecus.nodesOf(gateway, end.busId()).anyMatch(node -> variant.has(node.options()))));
    }

    public VehicleDto vehicle() {
        return vehicle;
    }

    public Ecus ecus() {
        return ecus;
    }

    public String busName(long busId) {
        return busNames.getOrDefault(busId, "");
    }

    public List<Link> links() {
        return links;
    }

    public List<Broken> broken() {
        return broken;
    }

    public List<Link.Hop> from(long signalId) {
        return bySource.getOrDefault(signalId, List.of());
    }

    public List<Link.Hop> into(long signalId) {
        return byTarget.getOrDefault(signalId, List.of());
    }

    /** The ids of a message's signals that are forwarded. */
    public Set<Long> forwardedOf(long messageId) {
        return forwardedByMessage.getOrDefault(messageId, Set.of());
    }

    /** Every hop that these signals take, over any number of gateways. The nearest come first. */
    public List<Link.Hop> behind(Collection<Long> signalIds) {
        return walk(signalIds, this::from, Link.Hop::target);
    }

    /** Every hop that leads to this signal. */
    public List<Link.Hop> before(long signalId) {
        return walk(List.of(signalId), this::into, Link.Hop::source);
    }

    /** The routes that carry a signal on without converting it. A whole message takes along all its signals, also those that have no copy yet. */
    public List<Link> copyingFrom(long signalId) {
        Map<Long, Link> found = new LinkedHashMap<>();
        Set<Long> reached = new HashSet<>(Set.of(signalId));
        for (int known = -1; known < found.size(); ) {
            known = found.size();
            for (Link link : links) {
                if (!link.route().converting()
                        && link.source().signalIds().stream().anyMatch(reached::contains)
                        && found.putIfAbsent(link.id(), link) == null) {
                    reached.addAll(link.target().signalIds());
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** Such as {@code Status.Pressure}, or the name of a whole message. */
    public static String nameOf(Link link, Link.End end) {
        return end.message().name()
                + (link.route().ofWholeMessage()
                        ? ""
                        : "." + end.signals().get(0).name());
    }

    /** With its bus. */
    public Phrase titleOf(Link link, Link.End end) {
        return Phrase.of("route.end", nameOf(link, end), busName(end.busId()));
    }

    private static List<Link.Hop> walk(
            Collection<Long> start, LongFunction<List<Link.Hop>> hopsAt, Function<Link.Hop, SignalDto> farEnd) {
        List<Link.Hop> hops = new ArrayList<>();
        Set<Long> seen = new LinkedHashSet<>(start);
        for (Deque<Long> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
            for (Link.Hop hop : hopsAt.apply(waiting.remove())) {
                hops.add(hop);
                if (seen.add(farEnd.apply(hop).id())) {
                    waiting.add(farEnd.apply(hop).id());
                }
            }
        }
        return hops;
    }

    private void add(Link link) {
        links.add(link);
        for (Link.Hop hop : link.hops()) {
            bySource.computeIfAbsent(hop.source().id(), first -> new ArrayList<>(1))
                    .add(hop);
            forwardedByMessage
                    .computeIfAbsent(hop.source().messageId(), first -> new LinkedHashSet<>())
                    .add(hop.source().id());
            byTarget.computeIfAbsent(hop.target().id(), first -> new ArrayList<>(1))
                    .add(hop);
        }
    }

    /** For a route that names none: an ECU on both buses that receives the source and sends the target, or else does one of these. */
    private @Nullable String gatewayOf(RouteDto route, Link.End source, Link.End target) {
        return ecus.node(route.gatewayId())
                .map(ecus::nameOf)
                .or(() -> ecus.nodes(target.message().senderIds())
                        .map(ecus::nameOf)
                        .filter(ecu -> ecus.isAmong(ecu, source.receiverIds()))
                        .findFirst())
                .or(() -> Stream.of(target.message().senderIds(), source.receiverIds())
                        .flatMap(ecus::nodes)
                        .map(ecus::nameOf)
                        .filter(ecu -> Stream.of(source, target)
                                .allMatch(end ->
                                        ecus.nodesOf(ecu, end.busId()).findAny().isPresent()))
                        .findFirst())
                .orElse(null);
    }
}
