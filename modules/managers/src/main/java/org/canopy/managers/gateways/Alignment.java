package org.canopy.managers.gateways;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Severity;
import org.canopy.can.network.FreeBits;
import org.canopy.can.network.Message;
import org.canopy.can.network.Selector;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.routing.Link;
import org.canopy.managers.routing.Mismatch;
import org.canopy.managers.routing.Wiring;
import org.jspecify.annotations.Nullable;

/** Works out the changes that make targets mean what their sources do. */
final class Alignment {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);

    private final ChangeSet changes;

    private Alignment(ChangeSet changes) {
        this.changes = changes;
    }

    /**
     * Changes each target after its source, and says which it has left alone.
     *
     * @param signalId for only what lies behind this signal; null for the whole vehicle
     */
    static List<Phrase> into(ChangeSet changes, Wiring wiring, @Nullable Long signalId) {
        Alignment alignment = new Alignment(changes);
        List<Link> waiting = signalId == null
                ? wiring.links().stream()
                        .filter(link -> !link.route().converting())
                        .toList()
                : wiring.copyingFrom(signalId);
        List<Phrase> skipped = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Set<Long> unsettled = waiting.stream()
                    .flatMap(link -> link.target().signalIds().stream())
                    .collect(toSet());
            Map<Boolean, List<Link>> blocked = waiting.stream()
                    .collect(Collectors.partitioningBy(
                            link -> link.source().signalIds().stream().anyMatch(unsettled::contains)));
            List<Link> ready = requireNonNull(blocked.get(false));
            for (Link link : ready.isEmpty() ? waiting : ready) {
                Link now = alignment.asChanged(link);
                if (!link.route().ofWholeMessage()
                        && (now.source().signals().isEmpty()
                                || now.target().signals().isEmpty())) {
                    // The route of its message has just taken that signal away.
                    continue;
                }
                String obstacle = ready.isEmpty()
                        ? "align.loop"
                        : link.target().signalIds().stream()
                                        .anyMatch(id -> wiring.into(id).size() > 1)
                                ? "align.twoSources"
                                : null;
                if (obstacle == null) {
                    alignment.align(now);
                } else if (!Mismatch.describe(now).isEmpty()) {
                    skipped.add(Phrase.of(obstacle, wiring.titleOf(link, link.target())));
                }
            }
            waiting = ready.isEmpty() ? List.of() : requireNonNull(blocked.get(true));
        }
        return skipped.stream().distinct().toList();
    }

    private Link asChanged(Link link) {
        return new Link(link.route(), asChanged(link, link.source()), asChanged(link, link.target()), link.gateway());
    }

    private Link.End asChanged(Link link, Link.End end) {
        return new Link.End(
                changes.get(MessageDto.class, end.message().id()),
                changes.all(
                        SignalDto.class,
                        link.route().ofWholeMessage()
                                ? Filter.in("messageId", Set.of(end.message().id()))
                                : Filter.in("id", end.signalIds())));
    }

    private void align(Link link) {
        List<Link.Hop> hops = link.hops();
        Map<String, String> names = hops.stream()
                .collect(toMap(hop -> hop.source().name(), hop -> hop.target().name(), (first, second) -> first));
        hops.forEach(hop -> align(hop, names));
        if (link.route().ofWholeMessage()) {
            MessageDto target = link.target().message();
            int length = link.source().message().length();
            boolean fd = target.fd()
                    || (length > Message.CLASSIC_LENGTH
                            && link.source().message().fd());
            changes.put(RecordType.of(MessageDto.class)
                    .with(target, Values.of("length", length).with("fd", fd)));
            Mismatch.unpaired(link.target(), hops, Link.Hop::target).forEach(changes::delete);
            Mismatch.unpaired(link.source(), hops, Link.Hop::source)
                    .forEach(signal -> SignalCopies.add(
                            changes, signal, target, Values.of("selectors", selectorsOf(signal, names))));
        }
    }

    /** The range and the start value go with the scaling. The target no longer is what its type says. */
    private void align(Link.Hop hop, Map<String, String> targetNames) {
        Set<String> fields = Mismatch.in(hop).stream().map(Field::name).collect(toCollection(HashSet::new));
        if (fields.isEmpty()) {
            return;
        }
        boolean rescaled =
                Stream.of("length", "valueType", "signed", "factor", "offset").anyMatch(fields::contains);
        if (rescaled) {
            fields.addAll(List.of("minimum", "maximum"));
        }
        Values values = SIGNALS.valuesOf(hop.source())
                .with("selectors", selectorsOf(hop.source(), targetNames))
                .only(fields::contains);
        SignalDto target = SIGNALS.with(
                hop.target(),
                Mismatch.between(hop.source(), hop.target()).isEmpty() ? values : values.with("signalTypeId", null));
        if (rescaled) {
            target = SignalCopies.startingLike(
                    changes, hop.source(), target, hop.target().startValue());
        }
        changes.put(
                target.length() > hop.target().length() && !hop.link().route().ofWholeMessage()
                        ? withRoom(target)
                        : target);
    }

    /** A signal that has outgrown its place moves to free bits. If there are none, the rules refuse it. */
    private SignalDto withRoom(SignalDto grown) {
        MessageParts parts = MessageParts.of(changes, Set.of(grown.messageId())).get(0);
        List<SignalDto> others = parts.signals().stream()
                .filter(signal -> signal.id() != grown.id())
                .toList();
        boolean fits = errorsIn(new MessageParts(
                        parts.message(),
                        Stream.concat(others.stream(), Stream.of(grown)).toList()))
                <= errorsIn(parts);
        return fits
                ? grown
                : FreeBits.first(
                                new MessageParts(parts.message(), others).toMessage(),
                                grown.length(),
                                grown.byteOrder())
                        .map(bits -> SIGNALS.with(grown, "startBit", bits.start()))
                        .orElse(grown);
    }

    private static long errorsIn(MessageParts message) {
        return Checks.of(message.toMessage()).stream()
                .filter(finding -> finding.rule().severity() == Severity.ERROR)
                .count();
    }

    private static List<Selector> selectorsOf(SignalDto source, Map<String, String> targetNames) {
        return source.selectors().stream()
                .map(selector -> new Selector(
                        targetNames.getOrDefault(selector.multiplexor(), selector.multiplexor()), selector.values()))
                .toList();
    }
}
