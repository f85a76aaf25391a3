package org.canopy.managers.routing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.RouteSuggestion;

/** Finds the names that an ECU receives on one bus and sends on another. */
public final class Suggestions {
    /** A name that comes more often than this, such as Counter, says nothing about where it is from. */
    private static final int MOST_SOURCES = 5;

    private record Seen(String ecu, String name) {}

    private final Wiring wiring;
    private final Map<Long, MessageDto> messages;
    private final Map<Seen, List<SignalDto>> received = new HashMap<>();

    private Suggestions(Records records, Wiring wiring, List<Long> gatewayIds) {
        this.wiring = wiring;
        List<SignalDto> signals = records.all(SignalDto.class, Filter.in("receiverIds", gatewayIds));
        messages = records.referredTo(MessageDto.class, signals, "messageId");
        for (SignalDto signal : signals) {
            ecusOf(signal.receiverIds())
                    .filter(ecu -> !wiring.ecus().isAmong(ecu, messageOf(signal).senderIds()))
                    .forEach(ecu -> received.computeIfAbsent(new Seen(ecu, signal.name()), first -> new ArrayList<>())
                            .add(signal));
        }
    }

    /** For the signals that have no source yet. */
    public static List<RouteSuggestion> of(Records records, Wiring wiring) {
        Ecus ecus = wiring.ecus();
        List<Long> gatewayIds = ecus.names().stream()
                .map(ecus::nodesOf)
                .filter(nodes -> nodes.stream().map(NodeDto::busId).distinct().count() > 1)
                .flatMap(List::stream)
                .map(NodeDto::id)
                .toList();
        Suggestions suggestions = new Suggestions(records, wiring, gatewayIds);
        return MessageParts.of(
                        records, records.ids(RecordType.of(MessageDto.class), Filter.in("senderIds", gatewayIds)))
                .stream()
                .flatMap(sent -> sent.signals().stream()
                        .filter(target -> wiring.into(target.id()).isEmpty())
                        .flatMap(target -> suggestions.into(sent.message(), target)))
                .sorted(Comparator.comparing(RouteSuggestion::gateway)
                        .thenComparing(RouteSuggestion::sourceBus)
                        .thenComparing(RouteSuggestion::source))
                .toList();
    }

    /** Of several sources, that in a message of the same name is meant. */
    private Stream<RouteSuggestion> into(MessageDto message, SignalDto target) {
        Map<SignalDto, String> gateways = new LinkedHashMap<>();
        for (String ecu : ecusOf(message.senderIds()).toList()) {
            List<SignalDto> sources = received.getOrDefault(new Seen(ecu, target.name()), List.of()).stream()
                    .filter(source -> source.busId() != target.busId())
                    .toList();
            List<SignalDto> namesakes = sources.stream()
                    .filter(source -> messageOf(source).name().equals(message.name()))
                    .toList();
            (namesakes.isEmpty() ? sources : namesakes)
                    .stream().limit(MOST_SOURCES + 1).forEach(source -> gateways.putIfAbsent(source, ecu));
        }
        return gateways.size() > MOST_SOURCES
                ? Stream.empty()
                : gateways.entrySet().stream().map(found -> {
                    SignalDto source = found.getKey();
                    return new RouteSuggestion(
                            source.id(),
                            target.id(),
                            wiring.busName(source.busId()),
                            messageOf(source).name() + "." + source.name(),
                            found.getValue(),
                            wiring.busName(target.busId()),
                            message.name() + "." + target.name(),
                            Mismatch.between(source, target).stream()
                                    .map(Field::name)
                                    .toList(),
                            gateways.size() > 1);
                });
    }

    private Stream<String> ecusOf(List<Long> nodeIds) {
        return wiring.ecus().nodes(nodeIds).map(wiring.ecus()::nameOf).distinct();
    }

    private MessageDto messageOf(SignalDto signal) {
        return requireNonNull(messages.get(signal.messageId()));
    }
}
