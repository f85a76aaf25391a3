package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.MessageBuilder;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.SignalKey;
import org.canopy.can.network.ValueRange;

final class MessageDraft extends Draft {
    record Group(SignalGroup group, List<String> members) {}

    final CanId id;
    final List<String> senders;
    final List<SignalDraft> signals = new ArrayList<>();
    final Map<String, Group> groups = new LinkedHashMap<>();

    private final int length;
    private final Map<String, SignalDraft> firstByIdentifier = new HashMap<>();

    MessageDraft(String identifier, int line, CanId id, int length, List<String> senders) {
        super(identifier, line);
        this.id = id;
        this.length = length;
        this.senders = new ArrayList<>(senders);
    }

    void add(SignalDraft signal) {
        signals.add(signal);
        firstByIdentifier.putIfAbsent(signal.identifier, signal);
    }

    boolean hasSignal(String signal) {
        return firstByIdentifier.containsKey(signal);
    }

    /** Cycle time and CAN FD are still among the attributes. */
    Message build(NodeDrafts nodes) {
        String mainMultiplexor = signals.stream()
                .filter(signal -> signal.declared.multiplexor() && signal.selectedAt == null)
                .findFirst()
                .map(signal -> nameOf(signal.identifier))
                .orElse("");
        Map<String, List<String>> groupsByMember = new HashMap<>();
        groups.forEach((groupName, group) -> group.members().stream()
                .distinct()
                .forEach(member -> groupsByMember
                        .computeIfAbsent(member, key -> new ArrayList<>())
                        .add(groupName)));
        List<Signal> built = new ArrayList<>();
        for (SignalDraft signal : signals) {
            // Two signals with one identifier share their long name. All else that is said of it goes to the first.
            signal.name = nameOf(signal.identifier);
            built.add(signal.declared
                    .name(signal.name)
                    .shortName(signal.shortName())
                    .receivers(nodes.namesOf(signal.declared.receivers()))
                    .selectors(selectors(signal, mainMultiplexor))
                    .valueLabels(signal.valueLabels)
                    .groups(requireNonNullElse(groupsByMember.remove(signal.identifier), List.of()))
                    .attributes(signal.allAttributes(nodes))
                    .description(signal.description)
                    .build());
        }
        return MessageBuilder.builder()
                .id(id)
                .name(name)
                .shortName(shortName())
                .length(length)
                .senders(nodes.namesOf(senders))
                .signalGroups(groups.values().stream().map(Group::group).toList())
                .attributes(allAttributes(nodes))
                .description(description)
                .signals(built)
                .build();
    }

    DbcFile.Lines lines(Message built) {
        Map<SignalKey, Integer> lines = new HashMap<>();
        List<SignalKey> keys = built.signalKeys();
        for (int index = 0; index < keys.size(); index++) {
            lines.put(keys.get(index), signals.get(index).line);
        }
        return new DbcFile.Lines(line, lines);
    }

    private List<Selector> selectors(SignalDraft signal, String mainMultiplexor) {
        if (signal.selectingRanges.isEmpty()) {
            return signal.selectedAt == null
                    ? List.of()
                    : List.of(new Selector(mainMultiplexor, List.of(ValueRange.of(signal.selectedAt))));
        }
        return signal.selectingRanges.entrySet().stream()
                .map(ranges -> new Selector(nameOf(ranges.getKey()), ranges.getValue()))
                .toList();
    }

    private String nameOf(String signal) {
        SignalDraft first = firstByIdentifier.get(signal);
        return first == null ? signal : first.name;
    }
}
