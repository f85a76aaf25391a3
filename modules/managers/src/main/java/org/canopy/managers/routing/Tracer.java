package org.canopy.managers.routing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.vehicles.Trace;
import org.jspecify.annotations.Nullable;

/** Follows a signal from its first senders to its last receivers. */
public final class Tracer {
    private static final int MOST_WAYS = 100;

    /** The worst-case response time of a message; null if it has none. */
    public interface Responses {
        @Nullable
        BigDecimal of(MessageDto message);
    }

    private final Wiring wiring;
    private final Responses responses;
    private final List<Trace.Way> ways = new ArrayList<>();

    private Tracer(Wiring wiring, Responses responses) {
        this.wiring = wiring;
        this.responses = responses;
    }

    /** Empty if no route touches the signal. */
    public static Optional<Trace> of(Wiring wiring, long signalId, Responses responses) {
        Tracer tracer = new Tracer(wiring, responses);
        List<Link.Hop> before = Stream.concat(wiring.from(signalId).stream(), wiring.before(signalId).stream())
                .toList();
        List<Link.Hop> first = before.stream()
                .filter(hop -> wiring.into(hop.source().id()).isEmpty())
                .toList();
        Set<Long> begun = new HashSet<>();
        // A loop has no beginning.
        for (Link.Hop hop : first.isEmpty() ? before.stream().limit(1).toList() : first) {
            if (begun.add(hop.source().id())) {
                tracer.follow(List.of(tracer.leg(hop.link().source().message(), hop.source(), null)), hop.source());
            }
        }
        return before.isEmpty()
                ? Optional.empty()
                : Optional.of(new Trace(
                        wiring.vehicle().id(),
                        wiring.vehicle().name(),
                        tracer.ways.stream().limit(MOST_WAYS).toList(),
                        tracer.ways.size() <= MOST_WAYS,
                        !wiring.copyingFrom(signalId).stream()
                                .allMatch(link -> Mismatch.describe(link).isEmpty())));
    }

    /** A way ends wherever a node gets the signal for itself. */
    private void follow(List<Trace.Leg> legs, SignalDto signal) {
        List<Link.Hop> onward = wiring.from(signal.id()).stream()
                .filter(hop -> legs.stream()
                        .noneMatch(leg -> leg.signalId() == hop.target().id()))
                .toList();
        List<Trace.Party> receivers = wiring.ecus()
                .nodes(signal.receiverIds())
                .filter(node -> onward.stream()
                        .noneMatch(hop ->
                                wiring.ecus().nameOf(node).equals(hop.link().gateway())))
                .map(Tracer::party)
                .toList();
        if (!receivers.isEmpty() || onward.isEmpty()) {
            ways.add(new Trace.Way(legs, receivers, ageOf(legs)));
        }
        for (Link.Hop hop : onward) {
            if (ways.size() <= MOST_WAYS) {
                follow(
                        Stream.concat(
                                        legs.stream(),
                                        Stream.of(leg(hop.link().target().message(), hop.target(), hop)))
                                .toList(),
                        hop.target());
            }
        }
    }

    private Trace.Leg leg(MessageDto message, SignalDto signal, Link.@Nullable Hop hop) {
        return new Trace.Leg(
                wiring.ecus().nodes(message.senderIds()).map(Tracer::party).toList(),
                message.busId(),
                wiring.busName(message.busId()),
                message.id(),
                message.name(),
                signal.id(),
                signal.name(),
                number(message.cycleTimeMs()),
                number(responses.of(message)),
                hop == null ? null : hop.link().id(),
                hop != null && hop.link().route().converting(),
                hop != null && !Mismatch.in(hop).isEmpty());
    }

    /** On each bus the value just misses a frame, waits a whole cycle, and then takes the longest time to arrive. */
    private static @Nullable Double ageOf(List<Trace.Leg> legs) {
        BigDecimal age = BigDecimal.ZERO;
        for (Trace.Leg leg : legs) {
            if (leg.cycleTimeMs() == null || leg.responseMs() == null) {
                return null;
            }
            age = age.add(BigDecimal.valueOf(leg.cycleTimeMs())).add(BigDecimal.valueOf(leg.responseMs()));
        }
        return number(age);
    }

    private static @Nullable Double number(@Nullable BigDecimal exact) {
        return exact == null ? null : Math.min(exact.doubleValue(), Double.MAX_VALUE);
    }

    private static Trace.Party party(NodeDto node) {
        return new Trace.Party(node.id(), node.name());
    }
}
