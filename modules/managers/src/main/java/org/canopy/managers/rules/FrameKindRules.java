package org.canopy.managers.rules;

import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.dbc.FrameKinds;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;

/** The attributes that say what kind a frame or a bus is follow the message and the bus's type. A file is taken as it comes. */
record FrameKindRules(ChangeSet changes) {
    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);
    private static final RecordType<MessageDto> MESSAGES = RecordType.of(MessageDto.class);

    /** A bus that is made in the same write is a copy, and stays like its original. */
    void follow(List<RowChange<BusDto>> buses, List<RowChange<MessageDto>> messages) {
        buses.stream()
                .filter(step -> step.action() == Action.UPDATED
                        && step.changes("busTypeId")
                        && step.record().busTypeId() != null)
                .forEach(step -> align(step.record()));
        messages.stream()
                .filter(step -> step.after() != null
                        && step.changes("extended", "fd")
                        && !ChangeSet.isTemporary(step.record().busId()))
                .collect(groupingBy(step -> step.record().busId(), LinkedHashMap::new, Collectors.toList()))
                .forEach((busId, steps) -> changes.find(BUSES, busId)
                        .ifPresent(bus -> align(
                                bus,
                                changes.all(
                                        MESSAGES,
                                        Filter.in(
                                                "id",
                                                steps.stream()
                                                        .map(step ->
                                                                step.record().id())
                                                        .toList())),
                                steps.stream()
                                        .anyMatch(step -> step.before() != null
                                                && step.before().fd()),
                                new ChangeSet.Cause(steps.get(0).key(), "extended"))));
    }

    /** With all of its messages. */
    void align(BusDto bus) {
        changes.find(BUSES, bus.id())
                .ifPresent(
                        now -> align(now, messagesOn(now), true, new ChangeSet.Cause(RecordKey.of(bus), "busTypeId")));
    }

    private void align(BusDto bus, List<MessageDto> changed, boolean mayLoseFd, ChangeSet.Cause cause) {
        Optional<BusTypeDto> type =
                Optional.ofNullable(bus.busTypeId()).flatMap(id -> changes.find(RecordType.of(BusTypeDto.class), id));
        FrameKinds kinds = new FrameKinds(bus.speaksJ1939(type));
        boolean fd = type.filter(BusTypeDto::hasFd).isPresent()
                || changed.stream().anyMatch(MessageDto::fd)
                || (FrameKinds.statesFd(bus.definitions())
                        && (!mayLoseFd || messagesOn(bus).stream().anyMatch(MessageDto::fd)));
        Definitions definitions = definitionsFor(kinds, kinds.ofNetwork(bus.definitions(), fd), changed);
        List<MessageDto> messages = changed;
        if (FrameKinds.hasFrameFormat(definitions) && !FrameKinds.hasFrameFormat(bus.definitions())) {
            // The new definition has a default, which would speak for all the others.
            messages = messagesOn(bus);
            definitions = definitionsFor(kinds, definitions, messages);
        }
        changes.put(BUSES.with(bus, "definitions", definitions), cause);
        for (MessageDto message : messages) {
            changes.put(MESSAGES.with(message, "attributes", kinds.attributesOf(definitions, frameOf(message))), cause);
        }
    }

    private static Definitions definitionsFor(FrameKinds kinds, Definitions present, List<MessageDto> messages) {
        Definitions definitions = present;
        Set<List<Boolean>> seen = new HashSet<>();
        // Those that need a definition come first, since the others need a label only once there is one.
        for (MessageDto message : messages.stream()
                .sorted(Comparator.comparing((MessageDto each) -> !each.fd()).thenComparing(each -> !each.extended()))
                .toList()) {
            if (seen.add(List.of(message.fd(), message.extended()))) {
                definitions = kinds.definitionsFor(definitions, frameOf(message));
            }
        }
        return definitions;
    }

    private List<MessageDto> messagesOn(BusDto bus) {
        return changes.all(MESSAGES, Filter.in("busId", Set.of(bus.id()))).stream()
                .filter(message -> !message.name().equals(Message.UNPLACED_SIGNALS))
                .toList();
    }

    private static Message frameOf(MessageDto message) {
        return new MessageParts(message, List.of()).toMessage();
    }
}
