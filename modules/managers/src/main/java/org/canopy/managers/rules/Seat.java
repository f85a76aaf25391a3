package org.canopy.managers.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.check.Rule;
import org.canopy.can.network.CanId;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;

/** A numbered node's place in one slot of its bus's identifier scheme. Its message there is the one that it sends at that id. */
public record Seat(NodeDto node, IdentifierSlotDto slot) {
    /** Of each numbered node in each slot. */
    public static List<Seat> on(Records records, long busId) {
        Filter onBus = Filter.in("busId", Set.of(busId));
        List<IdentifierSlotDto> slots = records.all(IdentifierSlotDto.class, onBus);
        return slots.isEmpty()
                ? List.of()
                : records.all(NodeDto.class, onBus).stream()
                        .filter(node -> node.number() != null)
                        .flatMap(node -> slots.stream().map(slot -> new Seat(node, slot)))
                        .toList();
    }

    /** Those whose node sends no message at their id, and none of their name. */
    public static List<Seat> emptyOn(Records records, long busId) {
        List<Seat> seats = on(records, busId);
        Map<Long, List<MessageDto>> sent = messagesOf(records, seats);
        return seats.stream().filter(seat -> seat.ownAmong(sent).isEmpty()).toList();
    }

    /** The seats that the changes leave empty, of nodes and slots that arrive. */
    public static List<Seat> newlyEmpty(ChangeSet changes, long busId) {
        return changes.changes(NodeDto.class).isEmpty()
                        && changes.changes(IdentifierSlotDto.class).isEmpty()
                ? List.of()
                : emptyOn(changes, busId).stream()
                        .filter(seat -> ChangeSet.isTemporary(seat.node().id())
                                || ChangeSet.isTemporary(seat.slot().id()))
                        .toList();
    }

    /** By the ids of the messages that sit in them. */
    public static Map<Long, Seat> takenOn(Records records, long busId) {
        List<Seat> seats = on(records, busId);
        Map<Long, List<MessageDto>> sent = messagesOf(records, seats);
        Map<Long, Seat> taken = new HashMap<>();
        seats.forEach(seat -> seat.seatedAmong(sent).ifPresent(message -> taken.put(message.id(), seat)));
        return taken;
    }

    /** By the ids of the nodes that send them. */
    static Map<Long, List<MessageDto>> messagesOf(Records records, Collection<Seat> seats) {
        Map<Long, List<MessageDto>> sent = new HashMap<>();
        for (MessageDto message : records.all(
                MessageDto.class,
                Filter.in(
                        "senderIds",
                        seats.stream().map(seat -> seat.node().id()).toList()))) {
            message.senderIds()
                    .forEach(id ->
                            sent.computeIfAbsent(id, first -> new ArrayList<>()).add(message));
        }
        return sent;
    }

    public long canId() {
        return slot.canIdFor(requireNonNull(node.number()));
    }

    public boolean fits() {
        return canId() <= slot.largestCanId();
    }

    public boolean holds(MessageDto message) {
        return message.canId() == canId()
                && message.extended() == slot.extended()
                && message.senderIds().contains(node.id());
    }

    public String messageName() {
        return slot.messageNameFor(node);
    }

    /** What accepting its finding goes by. */
    public String place() {
        return node.name() + " " + slot.name();
    }

    /** What a message needs to sit here. */
    public Values identifier() {
        return Values.of("canId", (int) canId()).with("extended", slot.extended());
    }

    public Phrase sayEmpty() {
        return Rule.SLOT_WITHOUT_MESSAGE.say(node.name(), slot.name(), CanId.hex(canId()));
    }

    public Phrase sayLeftEmpty() {
        return Phrase.of("slot.leftEmpty", node.name(), slot.name(), CanId.hex(canId()));
    }

    Optional<MessageDto> seatedAmong(Map<Long, List<MessageDto>> sent) {
        return sent.getOrDefault(node.id(), List.of()).stream()
                .filter(this::holds)
                .findFirst();
    }

    /** A message that is left from an earlier number is known by its name. */
    Optional<MessageDto> ownAmong(Map<Long, List<MessageDto>> sent) {
        return seatedAmong(sent)
                .or(() -> sent.getOrDefault(node.id(), List.of()).stream()
                        .filter(message -> message.name().equals(messageName()))
                        .findFirst());
    }
}
