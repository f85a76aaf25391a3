package org.canopy.managers.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.network.Selector;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;

/** The signals of a message refer to their multiplexors by name. So a name has to lead to one, and to only one signal. */
final class Multiplexors implements Defects {
    private final ChangeSet changes;
    private final Set<Long> messageIds;

    Multiplexors(ChangeSet changes) {
        this.changes = changes;
        messageIds = changes.changes(SignalDto.class).stream()
                .filter(change -> change.after() == null
                        ? change.record().multiplexor()
                                && changes.find(
                                                RecordType.of(MessageDto.class),
                                                change.record().messageId())
                                        .isPresent()
                        : change.changes("name", "multiplexor", "selectors", "messageId"))
                .flatMap(change -> Stream.of(change.before(), change.after()).filter(Objects::nonNull))
                .map(SignalDto::messageId)
                .collect(toSet());
    }

    /** What a renamed multiplexor selects takes its new name. Two may trade their names, so a message is taken as a whole. */
    static void follow(ChangeSet changes, List<RowChange<SignalDto>> steps) {
        steps.stream()
                .filter(step -> step.before() != null
                        && step.before().multiplexor()
                        && step.after() != null
                        && step.after().multiplexor())
                .filter(step -> step.changes("name") && !step.changes("messageId"))
                .collect(groupingBy(step -> step.record().messageId(), LinkedHashMap::new, Collectors.toList()))
                .forEach((messageId, renamed) -> follow(
                        changes, changes.all(SignalDto.class, Filter.in("messageId", Set.of(messageId))), renamed));
    }

    private static void follow(ChangeSet changes, List<SignalDto> signals, List<RowChange<SignalDto>> renamed) {
        Map<String, String> newNames = new HashMap<>();
        renamed.forEach(step ->
                newNames.put(requireNonNull(step.before()).name(), step.record().name()));
        Set<String> present = signals.stream()
                .filter(SignalDto::multiplexor)
                .map(SignalDto::name)
                .collect(toSet());
        newNames.keySet().removeIf(name -> present.contains(name) && !newNames.containsValue(name));
        RowChange<SignalDto> first = renamed.get(0);
        for (SignalDto signal : signals) {
            // Selectors that come with the same write mean a name as it is now.
            boolean given = changes.changeOf(first.type(), signal.id())
                    .filter(change -> change.changes("selectors"))
                    .isPresent();
            List<Selector> selectors = signal.selectors().stream()
                    .map(selector -> given && present.contains(selector.multiplexor())
                            ? selector
                            : new Selector(
                                    newNames.getOrDefault(selector.multiplexor(), selector.multiplexor()),
                                    selector.values()))
                    .toList();
            changes.put(first.type().with(signal, "selectors", selectors), new ChangeSet.Cause(first.key(), "name"));
        }
    }

    @Override
    public Map<List<Object>, Violation> in(Records state) {
        Map<List<Object>, Violation> defects = new LinkedHashMap<>();
        state.all(SignalDto.class, Filter.in("messageId", messageIds)).stream()
                .collect(groupingBy(SignalDto::messageId))
                .values()
                .forEach(signals -> {
                    Map<String, List<SignalDto>> byName = signals.stream().collect(groupingBy(SignalDto::name));
                    signals.forEach(signal -> addDefects(signal, byName, defects));
                });
        return defects;
    }

    private void addDefects(
            SignalDto signal, Map<String, List<SignalDto>> byName, Map<List<Object>, Violation> defects) {
        // The unique key misses a namesake that a file made a second occurrence.
        if (byName.getOrDefault(signal.name(), List.of()).size() > 1
                && (changes(signal, "name") || changes(signal, "messageId"))) {
            defects.put(
                    List.of(signal.id(), signal.name()),
                    Violation.of(Violation.Kind.DUPLICATE, signal, "name", Phrase.of("invalid.taken")));
        }
        Set<String> named = new HashSet<>();
        for (Selector selector : signal.selectors()) {
            String name = selector.multiplexor();
            if (!named.add(name)) {
                defects.put(
                        List.of(signal.id(), selector.values()),
                        Violation.invalid(signal, "selectors", Phrase.of("signal.multiplexorTwice", name)));
            } else if (byName.getOrDefault(name, List.of()).stream()
                    .noneMatch(other -> other.multiplexor() && other.id() != signal.id())) {
                defects.put(List.of(signal.id(), selector), withoutMultiplexor(signal, name));
            }
        }
    }

    private Violation withoutMultiplexor(SignalDto signal, String name) {
        Phrase dependence = Phrase.of("signal.selects", name, signal.name());
        return changes.before().all(SignalDto.class, Filter.in("messageId", Set.of(signal.messageId()))).stream()
                .filter(former -> former.multiplexor() && former.name().equals(name) && former.id() != signal.id())
                .flatMap(former -> changes.changeOf(RecordType.of(SignalDto.class), former.id()).stream())
                .findFirst()
                .map(lost -> lost.after() == null
                        ? Violation.of(Violation.Kind.IN_USE, lost.record(), null, dependence)
                        : Violation.invalid(
                                lost.record(), lost.changes("messageId") ? "messageId" : "multiplexor", dependence))
                .orElseGet(() -> Violation.invalid(signal, "selectors", Phrase.of("signal.noSuchMultiplexor", name)));
    }

    private boolean changes(SignalDto signal, String field) {
        return changes.changeOf(RecordType.of(SignalDto.class), signal.id())
                .filter(change -> change.changes(field))
                .isPresent();
    }
}
