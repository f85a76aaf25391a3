package org.canopy.managers.routing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.can.text.Phrase;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VariantDto;

/**
 * The rules of routes.
 *
 * @param variants those that the vehicle is built in
 */
record RouteChecks(Wiring wiring, List<VariantDto> variants) {

    Stream<Defect> all() {
        return Stream.of(
                        wiring.broken().stream().map(this::gone),
                        wiring.links().stream().flatMap(this::of),
                        twoSources(),
                        loops())
                .flatMap(Function.identity());
    }

    private Defect gone(Wiring.Broken broken) {
        RouteDto route = broken.route();
        List<Defect.Spot> spots = Stream.concat(
                        Stream.of(broken.target(), broken.source())
                                .filter(Objects::nonNull)
                                .map(end -> Defect.Spot.of(route, end)),
                        Stream.concat(
                                        Stream.of(route.targetBusId(), route.sourceBusId()),
                                        wiring.vehicle().busIds().stream()
                                                .limit(broken.source() == null && broken.target() == null ? 1 : 0))
                                .filter(id ->
                                        id != null && wiring.vehicle().busIds().contains(id))
                                .map(id -> new Defect.Spot(id, null, List.of())))
                .toList();
        String which = broken.source() != null
                ? "route.targetGone"
                : broken.target() != null ? "route.sourceGone" : "route.bothGone";
        return new Defect(
                Rule.ROUTE_END_GONE,
                Rule.ROUTE_END_GONE.say(route.name(), Phrase.of(which)),
                wiring.vehicle().name() + ": " + route.name() + " #" + route.id(),
                route.id(),
                spots,
                List.of());
    }

    private Stream<Defect> of(Link link) {
        List<Defect> found = new ArrayList<>();
        List<Phrase> differences = Mismatch.describe(link);
        if (!differences.isEmpty()) {
            Rule rule = Rule.ROUTE_MISMATCH;
            // Whoever accepts one difference has not accepted another.
            String place = (placeOf(link) + " " + Mismatch.codeOf(link)).strip();
            found.add(new Defect(
                    rule,
                    rule.say(target(link), source(link), Defect.listed(differences)),
                    place,
                    link.id(),
                    spotsOf(link),
                    wiring.behind(link.target().signalIds()).stream()
                            .map(hop -> Defect.Spot.of(hop.target()))
                            .toList()));
        }
        String gateway = link.gateway();
        if (gateway == null) {
            found.add(at(link, Rule.ROUTE_NOT_RECEIVED, Phrase.of("route.noGateway", source(link), target(link))));
        } else {
            if (!link.source().signals().isEmpty()
                    && !wiring.ecus().isAmong(gateway, link.source().receiverIds())) {
                found.add(at(link, Rule.ROUTE_NOT_RECEIVED, Rule.ROUTE_NOT_RECEIVED.say(gateway, source(link))));
            }
            if (!wiring.ecus().isAmong(gateway, link.target().message().senderIds())) {
                found.add(at(link, Rule.ROUTE_NOT_SENT, Rule.ROUTE_NOT_SENT.say(gateway, target(link))));
            }
        }
        BigDecimal comes = link.source().message().cycleTimeMs();
        BigDecimal goes = link.target().message().cycleTimeMs();
        if (comes != null && goes != null && goes.compareTo(comes) > 0) {
            found.add(at(link, Rule.ROUTE_SLOWER, Rule.ROUTE_SLOWER.say(target(link), goes, source(link), comes)));
        }
        return found.stream();
    }

    /** Two sources that no variant has together are alternatives. */
    private Stream<Defect> twoSources() {
        Set<List<Long>> told = new HashSet<>();
        return wiring.links().stream()
                .flatMap(link -> link.target().signalIds().stream())
                .distinct()
                .map(wiring::into)
                .filter(hops -> hops.size() > 1)
                .filter(hops -> variants.isEmpty()
                        || variants.stream()
                                .anyMatch(variant -> hops.stream()
                                                .filter(hop -> wiring.isIn(variant, hop.link()))
                                                .count()
                                        > 1))
                .map(hops -> hops.stream().map(Link.Hop::link).toList())
                .filter(links -> told.add(links.stream().map(Link::id).toList()))
                .map(links -> {
                    Link last = links.get(links.size() - 1);
                    return at(
                            last,
                            Rule.ROUTE_TWO_SOURCES,
                            Rule.ROUTE_TWO_SOURCES.say(
                                    target(last),
                                    Defect.listed(
                                            links.stream().map(this::source).toList())));
                });
    }

    /** One for each loop, at its newest route. */
    private Stream<Defect> loops() {
        List<Defect> found = new ArrayList<>();
        Set<Long> told = new HashSet<>();
        for (Link link : wiring.links().stream()
                .sorted(Comparator.comparingLong(Link::id).reversed())
                .toList()) {
            for (Link.Hop hop : link.hops()) {
                List<Link.Hop> loop = told.contains(link.id()) ? List.of() : loopThrough(hop);
                if (!loop.isEmpty()) {
                    loop.forEach(each -> told.add(each.link().id()));
                    String buses = loop.stream()
                            .map(each -> wiring.busName(each.target().busId()))
                            .distinct()
                            .collect(joining(", "));
                    found.add(at(link, Rule.ROUTE_LOOP, Rule.ROUTE_LOOP.say(source(link), buses)));
                }
            }
        }
        return found.stream();
    }

    private List<Link.Hop> loopThrough(Link.Hop hop) {
        Set<Long> earlier = wiring.before(hop.source().id()).stream()
                .map(each -> each.source().id())
                .collect(toSet());
        return earlier.contains(hop.target().id())
                ? wiring.behind(List.of(hop.source().id())).stream()
                        .filter(each -> earlier.contains(each.target().id()))
                        .toList()
                : List.of();
    }

    private Defect at(Link link, Rule rule, Phrase message) {
        return new Defect(rule, message, placeOf(link), link.id(), spotsOf(link), List.of());
    }

    private static List<Defect.Spot> spotsOf(Link link) {
        return List.of(Defect.Spot.of(link.route(), link.target()), Defect.Spot.of(link.route(), link.source()));
    }

    private String placeOf(Link link) {
        return "%s: %s.%s → %s.%s"
                .formatted(
                        wiring.vehicle().name(),
                        wiring.busName(link.source().busId()),
                        Wiring.nameOf(link, link.source()),
                        wiring.busName(link.target().busId()),
                        Wiring.nameOf(link, link.target()));
    }

    private Phrase source(Link link) {
        return wiring.titleOf(link, link.source());
    }

    private Phrase target(Link link) {
        return wiring.titleOf(link, link.target());
    }
}
