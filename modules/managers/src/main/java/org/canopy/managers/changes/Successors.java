package org.canopy.managers.changes;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Selector;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** A file knows no ids. Where it renames a part or gives a message another CAN id, one record goes and another comes. This pairs them. */
public final class Successors {
    private final ChangeSet changes;
    private final Map<RecordKey, Dto> byPredecessor = new HashMap<>();
    private final Set<RecordKey> taken = new HashSet<>();

    public Successors(ChangeSet changes) {
        this.changes = changes;
        pair(MessageDto.class, MessageDto::name);
        pair(SignalDto.class, signal -> List.of(messageOf(signal), signal.name()));
        pair(SignalDto.class, SignalDto::name);
        pair(NodeDto.class, NodeDto::name);
        pair(NodeDto.class, node -> usersOf(node, MessageDto.class, MessageDto::senderIds));
        pair(NodeDto.class, node -> usersOf(node, SignalDto.class, SignalDto::receiverIds));
        pair(SignalDto.class, this::allButNameOf);
    }

    /** The new record that takes the place of one which the changes delete. */
    public <D extends Dto> Optional<D> of(RecordType<D> table, long id) {
        return Optional.ofNullable(byPredecessor.get(new RecordKey(table, id))).map(table.javaType()::cast);
    }

    /** Two belong together if they are on one bus and no other has their key. Null is no key. */
    private <D extends Attributed> void pair(Class<D> table, Function<D, @Nullable Object> key) {
        List<D> gone = unpaired(table, Action.DELETED);
        List<D> come = gone.isEmpty() ? List.of() : unpaired(table, Action.CREATED);
        if (come.isEmpty()) {
            return;
        }
        Map<List<Object>, List<D>> candidates = grouped(come, key);
        grouped(gone, key).forEach((shared, old) -> {
            List<D> fresh = candidates.getOrDefault(shared, List.of());
            if (old.size() == 1 && fresh.size() == 1) {
                byPredecessor.put(RecordKey.of(old.get(0)), fresh.get(0));
                taken.addAll(List.of(RecordKey.of(old.get(0)), RecordKey.of(fresh.get(0))));
            }
        });
    }

    private <D extends Dto> List<D> unpaired(Class<D> table, Action action) {
        return changes.changes(table).stream()
                .filter(change -> change.action() == action && !taken.contains(change.key()))
                .map(RowChange::record)
                .toList();
    }

    private static <D extends Attributed> Map<List<Object>, List<D>> grouped(
            List<D> parts, Function<D, @Nullable Object> key) {
        Map<List<Object>, List<D>> groups = new HashMap<>();
        for (D part : parts) {
            Object shared = key.apply(part);
            if (shared != null) {
                groups.computeIfAbsent(List.of(part.busId(), shared), first -> new ArrayList<>())
                        .add(part);
            }
        }
        return groups;
    }

    /** Another signal may just as well have taken the free bits, so those are not enough. */
    private List<Object> allButNameOf(SignalDto signal) {
        return List.of(
                messageOf(signal),
                signal.bits(),
                signal.selectors().stream().map(Selector::values).toList(),
                signal.factor(),
                signal.offset(),
                signal.unit(),
                Set.copyOf(signal.valueLabels()),
                signal.receiverIds().stream()
                        .map(id -> idAfter(RecordType.of(NodeDto.class), id))
                        .collect(toSet()));
    }

    private long messageOf(SignalDto signal) {
        return idAfter(RecordType.of(MessageDto.class), signal.messageId());
    }

    /** Whatever names a node that goes or comes is among the changes. */
    private <D extends Dto> @Nullable Set<Long> usersOf(NodeDto node, Class<D> table, Function<D, List<Long>> nodeIds) {
        Set<Long> ids = changes.changes(table).stream()
                .filter(change -> Stream.of(change.before(), change.after())
                        .filter(Objects::nonNull)
                        .anyMatch(user -> nodeIds.apply(user).contains(node.id())))
                .map(change -> idAfter(change.type(), change.key().id()))
                .collect(toSet());
        return ids.isEmpty() ? null : ids;
    }

    private long idAfter(RecordType<? extends Dto> table, long id) {
        return of(table, id).map(Dto::id).orElse(id);
    }
}
