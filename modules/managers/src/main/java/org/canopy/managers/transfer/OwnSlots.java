package org.canopy.managers.transfer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.rules.IdentifierScheme;
import org.canopy.managers.rules.Seat;

/** Where a node has another number at the target, its messages can take the ids that it has in the slots there. */
final class OwnSlots {
    private final ChangeSet changes;
    private final Map<Long, Seat> sourceSeats;
    private final TargetLinks links;
    private final boolean wanted;
    private final Set<Long> moved = new HashSet<>();
    private final Map<Long, Map<Long, Seat>> targetSeats = new HashMap<>();
    private boolean offered;

    OwnSlots(ChangeSet changes, Map<Long, Seat> sourceSeats, TargetLinks links, boolean wanted) {
        this.changes = changes;
        this.sourceSeats = sourceSeats;
        this.links = links;
        this.wanted = wanted;
    }

    /** Whether a message has been met that this is for. */
    boolean isOffered() {
        return offered;
    }

    TargetLinks.Linked applyTo(TargetLinks.Linked linked) {
        IncomingRecord record = linked.record();
        Optional<Values> identifier = Optional.ofNullable(
                        record.type().javaType() == MessageDto.class ? sourceSeats.get(record.id()) : null)
                .flatMap(this::atTarget)
                .map(Seat::identifier)
                .filter(own -> !own.differingFrom(linked.values()).isEmpty());
        offered |= identifier.isPresent();
        if (!wanted || identifier.isEmpty()) {
            return linked;
        }
        moved.add(record.id());
        return linked.with(linked.values().with(identifier.get()));
    }

    /** A message that is still as the scheme made it, and that an incoming one meets only because of the scheme, has just kept the place. */
    boolean isVacant(IncomingRecord record, Dto match) {
        return match instanceof MessageDto message
                && (moved.contains(record.id()) || changes.changes(RecordKey.of(match)))
                && Optional.ofNullable(targetSeats
                                .computeIfAbsent(message.busId(), busId -> Seat.takenOn(changes, busId))
                                .get(message.id()))
                        .filter(seat -> IdentifierScheme.isAsMade(changes, seat, message))
                        .isPresent();
    }

    private Optional<Seat> atTarget(Seat seat) {
        return links.targetOf(RecordKey.of(seat.node()))
                .map(id -> changes.get(NodeDto.class, id))
                .filter(node -> node.number() != null)
                .flatMap(node -> changes.all(IdentifierSlotDto.class, Filter.in("busId", Set.of(node.busId()))).stream()
                        .filter(slot -> slot.name().equals(seat.slot().name()))
                        .findFirst()
                        .map(slot -> new Seat(node, slot)))
                .filter(Seat::fits);
    }
}
