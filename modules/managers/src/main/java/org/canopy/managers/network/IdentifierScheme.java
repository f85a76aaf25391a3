package org.canopy.managers.network;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/** Keeps the messages of numbered nodes in their slots. A node's message in a slot is the one that it sends at that id. */
@ApplicationScoped
class IdentifierScheme {
    /** The message is null if it has yet to be created. */
    private record Placement(
            NodeDto node, IdentifierSlotDto slot, @Nullable MessageDto message) {
        long canId() {
            return slot.canIdFor(requireNonNull(node.number()));
        }

        boolean isThere() {
            return message != null && message.canId() == canId() && message.extended() == slot.extended();
        }

        Filter place() {
            return at(slot, requireNonNull(node.number()));
        }
    }

    @Inject
    Controller<IdentifierSlotDto> slots;

    @Inject
    Controller<NodeDto> nodes;

    @Inject
    Controller<CycleDto> cycles;

    @Inject
    Controller<MessageDto> stored;

    @Inject
    MessageManager messages;

    /** A node's first number creates the messages that it does not send yet, and another number moves them. */
    public void followNode(WorkContext context, @Nullable Integer oldNumber, NodeDto node) {
        if (node.number() != null && !node.number().equals(oldNumber)) {
            place(
                    context,
                    slots.all(Filter.equal("busId", node.busId())).stream()
                            .flatMap(slot -> placement(node, slot, oldNumber == null ? null : at(slot, oldNumber)))
                            .toList(),
                    "number");
        }
    }

    /** A new slot creates its messages, and one with other ids moves them. */
    public void followSlot(WorkContext context, @Nullable IdentifierSlotDto before, IdentifierSlotDto after) {
        place(
                context,
                nodes.all(Filter.equal("busId", after.busId()).and(Filter.present("number"))).stream()
                        .flatMap(node -> placement(
                                node, after, before == null ? null : at(before, requireNonNull(node.number()))))
                        .toList(),
                "base");
    }

    /** Without an old place, a message that is left from an earlier number is found by its name. */
    private Stream<Placement> placement(NodeDto node, IdentifierSlotDto slot, @Nullable Filter oldPlace) {
        if (oldPlace != null) {
            return sentBy(node, oldPlace).map(message -> new Placement(node, slot, message)).stream();
        }
        Optional<MessageDto> own = sentBy(node, at(slot, requireNonNull(node.number())))
                .or(() -> sentBy(node, Filter.equal("name", slot.messageNameFor(node))));
        return Stream.of(new Placement(node, slot, own.orElse(null)));
    }

    private void place(WorkContext context, List<Placement> placements, String fieldToBlame) {
        requireFitting(placements, fieldToBlame);
        requireFree(placements, fieldToBlame);
        List<Placement> waiting = new ArrayList<>(placements);
        waiting.removeIf(Placement::isThere);
        while (!waiting.isEmpty()) {
            // One message may be bound for the id that another has yet to leave.
            Placement next = waiting.stream()
                    .filter(placement -> stored.count(placement.place()) == 0)
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            write(context, next);
        }
    }

    private static void requireFitting(List<Placement> placements, String fieldToBlame) {
        List<Problem> problems = placements.stream()
                .filter(placement -> placement.canId() > placement.slot().largestCanId())
                .map(placement -> problem(
                        fieldToBlame,
                        "slot.tooLarge",
                        placement,
                        CanId.hex(placement.slot().largestCanId())))
                .toList();
        if (!problems.isEmpty()) {
            throw new InvalidException(problems);
        }
    }

    private void requireFree(List<Placement> placements, String fieldToBlame) {
        List<Long> moving = placements.stream()
                .map(Placement::message)
                .filter(Objects::nonNull)
                .map(MessageDto::id)
                .toList();
        Map<Filter, Placement> claimed = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Placement placement : placements) {
            Placement rival = claimed.putIfAbsent(placement.place(), placement);
            if (rival != null) {
                problems.add(problem(
                        fieldToBlame, "slot.clash", placement, rival.slot().name()));
            }
            stored.first(placement.place())
                    .filter(holder -> !moving.contains(holder.id()))
                    .ifPresent(holder -> problems.add(problem(fieldToBlame, "slot.taken", placement, holder.name())));
        }
        if (!problems.isEmpty()) {
            throw new DuplicateException(problems.toArray(Problem[]::new));
        }
    }

    private void write(WorkContext context, Placement placement) {
        IdentifierSlotDto slot = placement.slot();
        MessageDto message = placement.message();
        Values id = Values.of("canId", (int) placement.canId()).with("extended", slot.extended());
        if (message != null) {
            messages.update(context, message.id(), message.version(), id);
            return;
        }
        BigDecimal period = Optional.ofNullable(slot.cycleId())
                .flatMap(cycles::find)
                .map(CycleDto::periodMs)
                .orElse(null);
        messages.create(
                context,
                id.with("busId", slot.busId())
                        .with("name", slot.messageNameFor(placement.node()))
                        .with("length", slot.length())
                        .with("fd", slot.length() > Message.CLASSIC_LENGTH)
                        .with("cycleTimeMs", period)
                        .with("senderIds", List.of(placement.node().id())));
    }

    private Optional<MessageDto> sentBy(NodeDto node, Filter place) {
        return stored.first(place.and(Filter.equal("senderIds", node.id())));
    }

    private static Filter at(IdentifierSlotDto slot, int number) {
        long canId = slot.canIdFor(number);
        return Filter.like(Values.of("busId", slot.busId())
                .with("extended", slot.extended())
                .with("canId", canId > slot.largestCanId() ? -1 : (int) canId));
    }

    private static Problem problem(String field, String key, Placement placement, String detail) {
        return Problem.inField(field, Phrase.of(key, placement.slot().name(), CanId.hex(placement.canId()), detail));
    }
}
