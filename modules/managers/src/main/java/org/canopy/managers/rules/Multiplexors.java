package org.canopy.managers.rules;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
                        : change.changes("name", "multiplexor", "selectors"))
                .map(change -> change.record().messageId())
                .collect(toSet());
    }

    /** What a renamed multiplexor selects takes its new name, unless another multiplexor still has the old one. */
    static void follow(ChangeSet changes, List<RowChange<SignalDto>> steps) {
        for (RowChange<SignalDto> step : steps) {
            SignalDto before = step.before();
            SignalDto after = step.after();
            if (before == null
                    || after == null
                    || !before.multiplexor()
                    || !after.multiplexor()
                    || !step.changes("name")) {
                continue;
            }
            List<SignalDto> signals = changes.all(SignalDto.class, Filter.in("messageId", Set.of(after.messageId())));
            if (signals.stream()
                    .noneMatch(other -> other.multiplexor() && other.name().equals(before.name()))) {
                for (SignalDto signal : signals) {
                    List<Selector> renamed = signal.selectors().stream()
                            .map(selector -> selector.multiplexor().equals(before.name())
                                    ? new Selector(after.name(), selector.values())
                                    : selector)
                            .toList();
                    changes.put(
                            step.type().with(signal, "selectors", renamed), new ChangeSet.Cause(step.key(), "name"));
                }
            }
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
        if (byName.getOrDefault(signal.name(), List.of()).size() > 1 && changes(signal, "name")) {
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
                        : Violation.invalid(lost.record(), "multiplexor", dependence))
                .orElseGet(() -> Violation.invalid(signal, "selectors", Phrase.of("signal.noSuchMultiplexor", name)));
    }

    private boolean changes(SignalDto signal, String field) {
        return changes.changeOf(RecordType.of(SignalDto.class), signal.id())
                .filter(change -> change.changes(field))
                .isPresent();
    }
}
