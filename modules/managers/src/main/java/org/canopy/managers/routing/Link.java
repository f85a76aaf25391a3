package org.canopy.managers.routing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueRange;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.vehicles.RouteDto;
import org.jspecify.annotations.Nullable;

/**
 * A route whose two ends are there.
 *
 * @param gateway the name of its ECU; null if none fits
 */
public record Link(
        RouteDto route, End source, End target, @Nullable String gateway) {

    /** One signal, or all of a message. */
    public record End(MessageDto message, List<SignalDto> signals) {
        public long busId() {
            return message.busId();
        }

        public List<Long> signalIds() {
            return signals.stream().map(SignalDto::id).toList();
        }

        public List<Long> receiverIds() {
            return signals.stream()
                    .flatMap(signal -> signal.receiverIds().stream())
                    .distinct()
                    .toList();
        }
    }

    /** A signal's step from one bus to the next. */
    public record Hop(Link link, SignalDto source, SignalDto target) {}

    public long id() {
        return route.id();
    }

    /** In a whole message, signals belong together by their names, or else by their bits or where those begin. */
    public List<Hop> hops() {
        if (!route.ofWholeMessage()) {
            return List.of(
                    new Hop(this, source.signals().get(0), target.signals().get(0)));
        }
        List<Hop> hops = new ArrayList<>();
        List<SignalDto> sources = new ArrayList<>(source.signals());
        List<SignalDto> targets = new ArrayList<>(target.signals());
        pair(sources, targets, SignalDto::name, hops);
        pair(sources, targets, signal -> List.of(signal.bits(), pagesOf(signal)), hops);
        pair(sources, targets, signal -> List.of(signal.startBit(), pagesOf(signal)), hops);

        return hops;
    }

    /** Without the multiplexor, which may have another name on each bus. */
    static List<List<ValueRange>> pagesOf(SignalDto signal) {
        return signal.selectors().stream().map(Selector::values).toList();
    }

    /** Takes the pairs out of both lists. */
    private void pair(
            List<SignalDto> sources, List<SignalDto> targets, Function<SignalDto, Object> key, List<Hop> hops) {
        Map<Object, Deque<SignalDto>> free = targets.stream().collect(groupingBy(key, toCollection(ArrayDeque::new)));
        Set<Long> paired = new HashSet<>();
        for (SignalDto from : sources) {
            SignalDto to =
                    free.getOrDefault(key.apply(from), new ArrayDeque<>()).poll();
            if (to != null) {
                hops.add(new Hop(this, from, to));
                paired.addAll(List.of(from.id(), to.id()));
            }
        }
        sources.removeIf(signal -> paired.contains(signal.id()));
        targets.removeIf(signal -> paired.contains(signal.id()));
    }
}
