package org.canopy.managers.routing;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.VariantDto;

/** The rules of variants. It reads only the messages that an option decides about. */
final class VariantChecks {
    private final Wiring wiring;
    private final List<VariantDto> variants;
    private final List<MessageParts> optional;

    VariantChecks(Records records, Wiring wiring, List<VariantDto> variants) {
        this.wiring = wiring;
        this.variants = variants;
        List<Long> tagged = wiring.ecus().nodes().stream()
                .filter(node -> !node.options().isEmpty())
                .map(NodeDto::id)
                .toList();
        optional = variants.isEmpty()
                ? List.of()
                : MessageParts.of(
                        records,
                        records.ids(
                                RecordType.of(MessageDto.class),
                                Filter.in("busId", wiring.vehicle().busIds())
                                        .and(Filter.present("options").or(Filter.in("senderIds", tagged)))));
    }

    Stream<Defect> missingSenders(List<VariantDto> judged) {
        return optional.stream().flatMap(message -> missingSender(message, judged).stream());
    }

    /** A tag that no variant has is often a slip of the finger. */
    Stream<Defect> unusedOptions() {
        Set<String> known =
                variants.stream().flatMap(variant -> variant.options().stream()).collect(toSet());
        Map<String, Defect> found = new TreeMap<>();
        BiConsumer<String, Defect.Spot> note = (tag, spot) -> {
            if (!variants.isEmpty() && !known.contains(tag)) {
                Rule rule = Rule.OPTION_IN_NO_VARIANT;
                String vehicle = wiring.vehicle().name();
                found.putIfAbsent(
                        tag,
                        new Defect(
                                rule,
                                rule.say(tag, wiring.busName(spot.busId()), vehicle),
                                vehicle + ": " + tag,
                                null,
                                List.of(spot),
                                List.of()));
            }
        };
        optional.stream()
                .map(MessageParts::message)
                .forEach(message -> message.options()
                        .forEach(tag -> note.accept(tag, new Defect.Spot(message.busId(), message.id(), List.of()))));
        wiring.ecus()
                .nodes()
                .forEach(node -> node.options()
                        .forEach(tag -> note.accept(tag, new Defect.Spot(node.busId(), null, List.of()))));
        return found.values().stream();
    }

    private Optional<Defect> missingSender(MessageParts parts, List<VariantDto> judged) {
        MessageDto message = parts.message();
        Set<String> names = new LinkedHashSet<>();
        Set<String> waiting = new TreeSet<>();
        Set<Long> signalIds = new LinkedHashSet<>();
        for (VariantDto variant :
                judged.stream().filter(each -> !isSentIn(each, message)).toList()) {
            for (SignalDto signal : parts.signals()) {
                wiring.ecus()
                        .nodes(signal.receiverIds())
                        .filter(node -> variant.has(node.options())
                                && !message.senderIds().contains(node.id()))
                        .forEach(node -> {
                            names.add(variant.name());
                            waiting.add(node.name());
                            signalIds.add(signal.id());
                        });
            }
        }
        Rule rule = Rule.SENDER_MISSING_IN_VARIANT;
        String bus = wiring.busName(message.busId());
        return waiting.isEmpty()
                ? Optional.empty()
                : Optional.of(new Defect(
                        rule,
                        rule.say(message.name(), bus, String.join(", ", names), String.join(", ", waiting)),
                        wiring.vehicle().name() + ": " + bus + " " + message.identifier(),
                        null,
                        List.of(new Defect.Spot(message.busId(), message.id(), List.copyOf(signalIds))),
                        List.of()));
    }

    /** A message that has no sender at all is a finding of its bus. */
    private boolean isSentIn(VariantDto variant, MessageDto message) {
        return variant.has(message.options())
                && (message.senderIds().isEmpty()
                        || wiring.ecus().nodes(message.senderIds()).anyMatch(node -> variant.has(node.options())));
    }
}
