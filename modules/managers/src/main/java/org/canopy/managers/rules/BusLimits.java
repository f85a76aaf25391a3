package org.canopy.managers.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;

/** A bus grows no larger than a file may be, or its export could not be read again. */
final class BusLimits {
    private BusLimits() {}

    static Stream<Violation> violations(ChangeSet changes) {
        return Stream.of(
                        beyond(changes, NodeDto.class, "busId", Limits.NODES),
                        beyond(changes, MessageDto.class, "busId", Limits.MESSAGES),
                        beyond(changes, SignalDto.class, "busId", Limits.SIGNALS),
                        beyond(changes, SignalDto.class, "messageId", Limits.SIGNALS_IN_MESSAGE))
                .flatMap(Function.identity());
    }

    /** The last ones to come are too many. What is past a limit already may stay, and may shrink. */
    private static <D extends Dto> Stream<Violation> beyond(
            ChangeSet changes, Class<D> table, String parent, int most) {
        RecordType<D> type = RecordType.of(table);
        Field reference = type.field(parent);
        Map<Long, List<D>> added = new LinkedHashMap<>();
        Map<Long, Integer> removed = new HashMap<>();
        for (RowChange<D> change : changes.changes(type)) {
            if (change.changes(parent)) {
                Stream.ofNullable(change.after())
                        .forEach(record -> added.computeIfAbsent(
                                        reference.idsIn(record).get(0), first -> new ArrayList<>())
                                .add(record));
                Stream.ofNullable(change.before())
                        .forEach(record -> removed.merge(reference.idsIn(record).get(0), 1, Integer::sum));
            }
        }
        boolean ofMessage = reference.refersTo(MessageDto.class);
        if (ofMessage) {
            // One query, in place of a count for each message.
            changes.before().all(type, Filter.in(parent, added.keySet()));
        }
        Phrase full =
                ofMessage ? Phrase.of("signal.messageFull", most) : Phrase.of("refusal.busFull", most, type.title());
        return added.entrySet().stream().flatMap(group -> {
            List<D> records = group.getValue();
            long stored = changes.before().count(type, Filter.in(parent, Set.of(group.getKey())));
            long room = Math.max(0, most - stored) + removed.getOrDefault(group.getKey(), 0);
            return records.stream()
                    .skip(room)
                    .map(record -> Violation.invalid(record, ofMessage ? parent : null, full));
        });
    }
}
