package org.canopy.managers.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.jspecify.annotations.Nullable;

/** Keeps the messages of numbered nodes in their slots. */
public final class IdentifierScheme implements Defects {
    private static final RecordType<MessageDto> MESSAGES = RecordType.of(MessageDto.class);
    private static final String[] SLOT_IDS = {"base", "step", "extended"};

    /** A message that was put into a seat, because of a change to its node or slot. Null if the id is too large. */
    private record Placement(Seat seat, @Nullable Long messageId, ChangeSet.Cause cause) {}

    private final ChangeSet changes;
    private final Map<List<Long>, Placement> placements = new LinkedHashMap<>();

    IdentifierScheme(ChangeSet changes) {
        this.changes = changes;
    }

    /** Gives the empty seats of a bus their messages. Those stay empty that are accepted so, or whose id or name cannot be had. */
    public static List<MessageDto> fill(ChangeSet changes, long busId) {
        Filter onBus = Filter.in("busId", Set.of(busId));
        Set<String> accepted = changes.all(AcceptedFindingDto.class, onBus).stream()
                .filter(finding -> finding.rule().equals(Rule.SLOT_WITHOUT_MESSAGE.code()))
                .map(AcceptedFindingDto::place)
                .collect(toSet());
        Set<Values> taken = changes.keys(MESSAGES, onBus).stream()
                .map(key -> key.only(Set.of("canId", "extended")::contains))
                .collect(toCollection(HashSet::new));
        Set<Object> names = changes.keys(MESSAGES, onBus).stream()
                .map(key -> requireNonNull(key.get("name")))
                .collect(toSet());
        List<MessageDto> created = new ArrayList<>();
        for (Seat seat : Seat.emptyOn(changes, busId)) {
            if (seat.fits()
                    && seat.messageName().length() <= Limits.NAME_LENGTH
                    && !accepted.contains(seat.place())
                    && !names.contains(seat.messageName())
                    && taken.add(seat.identifier())) {
                created.add(changes.draft(MESSAGES, valuesFor(changes, seat)));
            }
        }
        created.forEach(changes::put);
        return created;
    }

    /** Whether nobody has put anything into a seat's message. */
    public static boolean isAsMade(Records records, Seat seat, MessageDto message) {
        Values made = MESSAGES.initialValues()
                .with(valuesFor(records, seat))
                .only(name -> !MESSAGES.field(name).isIdentity() && !name.equals("position"));
        return made.differingFrom(MESSAGES.valuesOf(message)).isEmpty()
                && records.all(SignalDto.class, Filter.in("messageId", Set.of(message.id())))
                        .isEmpty();
    }

    /** Of the message that a node gets in a slot. */
    private static Values valuesFor(Records records, Seat seat) {
        IdentifierSlotDto slot = seat.slot();
        BigDecimal period = Optional.ofNullable(slot.cycleId())
                .flatMap(id -> records.find(RecordType.of(CycleDto.class), id))
                .map(CycleDto::periodMs)
                .orElse(null);
        return seat.identifier()
                .with("busId", slot.busId())
                .with("name", seat.messageName())
                .with("shortName", Names.shortNameFor(seat.messageName()))
                .with("length", slot.length())
                .with("fd", slot.length() > Message.CLASSIC_LENGTH)
                .with("cycleTimeMs", period)
                .with("senderIds", List.of(seat.node().id()));
    }

    /** A new node gets a message in each slot, and a new slot one for each node. */
    void furnish(Dto created) {
        long busId = created instanceof NodeDto node ? node.busId() : ((IdentifierSlotDto) created).busId();
        List<Seat> seats = created instanceof NodeDto node && node.number() == null
                ? List.of()
                : Seat.on(changes, busId).stream()
                        .filter(seat ->
                                seat.node().equals(created) || seat.slot().equals(created))
                        .toList();
        Map<Long, List<MessageDto>> sent = Seat.messagesOf(changes, seats);
        seats.forEach(seat -> place(seat, seat.ownAmong(sent).orElse(null), created));
    }

    /** A node's first number creates the messages that it does not send yet. Another number, base or step moves them. */
    void follow(List<RowChange<NodeDto>> nodes, List<RowChange<IdentifierSlotDto>> slots) {
        Map<Long, NodeDto> oldNodes = earlierStates(nodes, "number");
        Map<Long, IdentifierSlotDto> oldSlots = earlierStates(slots, SLOT_IDS);
        Set<Dto> created = Stream.concat(nodes.stream(), slots.stream())
                .filter(step -> step.before() == null)
                .map(RowChange::record)
                .collect(toSet());
        List<Seat> seats = Stream.concat(
                        oldNodes.values().stream().map(NodeDto::busId),
                        oldSlots.values().stream().map(IdentifierSlotDto::busId))
                .distinct()
                .sorted()
                .flatMap(busId -> Seat.on(changes, busId).stream())
                .filter(seat -> oldNodes.containsKey(seat.node().id())
                        || oldSlots.containsKey(seat.slot().id()))
                .filter(seat -> !created.contains(seat.node()) && !created.contains(seat.slot()))
                .toList();
        // Read before any moves, since one message may be bound for the id that another has yet to leave.
        Map<Long, List<MessageDto>> sent = Seat.messagesOf(changes, seats);
        for (Seat seat : seats) {
            Seat old = new Seat(
                    oldNodes.getOrDefault(seat.node().id(), seat.node()),
                    oldSlots.getOrDefault(seat.slot().id(), seat.slot()));
            Dto cause = oldNodes.containsKey(seat.node().id()) ? seat.node() : seat.slot();
            if (old.node().number() == null) {
                place(seat, seat.ownAmong(sent).orElse(null), cause);
            } else {
                old.seatedAmong(sent).ifPresent(message -> place(seat, message, cause));
            }
        }
    }

    Stream<Violation> violations() {
        Map<Long, Placement> byMessage = new HashMap<>();
        placements
                .values()
                .removeIf(placement -> !changes.changes(placement.cause().record()));
        placements.values().forEach(placement -> byMessage.put(placement.messageId(), placement));
        List<Long> busIds = placements.values().stream()
                .map(placement -> placement.seat().slot().busId())
                .distinct()
                .toList();
        Map<List<Object>, List<Long>> holders = new HashMap<>();
        changes.keys(MESSAGES, Filter.in("busId", busIds))
                .forEach(key -> holders.computeIfAbsent(
                                List.of(
                                        requireNonNull(key.get("busId")),
                                        key.only(Set.of("canId", "extended")::contains)),
                                first -> new ArrayList<>())
                        .add((Long) key.get("id")));
        return Stream.concat(
                placements.values().stream().flatMap(placement -> faultOf(placement, holders, byMessage).stream()),
                changes.changes(IdentifierSlotDto.class).stream()
                        .filter(change -> change.after() != null && change.changes(SLOT_IDS))
                        .flatMap(change -> twinOf(change.record()).stream()));
    }

    /** The messages that have a seat's name and not its id. An undo moves none, so it can leave later ones behind. */
    @Override
    public Map<List<Object>, Violation> in(Records state) {
        Map<Long, NodeDto> nodes = earlierStates(changes.changes(NodeDto.class), "number");
        Map<Long, IdentifierSlotDto> slots = earlierStates(changes.changes(IdentifierSlotDto.class), SLOT_IDS);
        List<Seat> seats = Stream.concat(
                        nodes.values().stream().map(NodeDto::busId),
                        slots.values().stream().map(IdentifierSlotDto::busId))
                .distinct()
                .flatMap(busId -> Seat.on(state, busId).stream())
                .filter(seat -> nodes.containsKey(seat.node().id())
                        || slots.containsKey(seat.slot().id()))
                .toList();
        Map<Long, List<MessageDto>> sent = Seat.messagesOf(state, seats);
        Map<List<Object>, Violation> defects = new LinkedHashMap<>();
        for (Seat seat : seats) {
            boolean ofNode = nodes.containsKey(seat.node().id());
            seat.ownAmong(sent)
                    .filter(message -> !seat.holds(message))
                    .ifPresent(message -> defects.put(
                            List.of(seat.node().id(), seat.slot().id()),
                            Violation.invalid(
                                    ofNode ? seat.node() : seat.slot(),
                                    ofNode ? "number" : "base",
                                    Phrase.of(
                                            "slot.leftBehind",
                                            message.name(),
                                            seat.slot().name(),
                                            seat.node().name()))));
        }
        return defects;
    }

    private void place(Seat seat, @Nullable MessageDto message, Dto changed) {
        ChangeSet.Cause cause =
                new ChangeSet.Cause(RecordKey.of(changed), changed instanceof NodeDto ? "number" : "base");
        Long messageId = null;
        if (seat.fits()) {
            MessageDto placed = message == null
                    ? changes.draft(MESSAGES, valuesFor(changes, seat))
                    : MESSAGES.with(message, seat.identifier());
            changes.put(placed, cause);
            messageId = placed.id();
        }
        placements.put(List.of(seat.node().id(), seat.slot().id()), new Placement(seat, messageId, cause));
    }

    private Optional<Violation> faultOf(
            Placement placement, Map<List<Object>, List<Long>> holders, Map<Long, Placement> byMessage) {
        Seat seat = placement.seat();
        Long own = placement.messageId();
        if (own == null) {
            return Optional.of(fault(
                    placement,
                    Violation.Kind.INVALID,
                    "slot.tooLarge",
                    CanId.hex(seat.slot().largestCanId())));
        } else if (ChangeSet.isTemporary(own) && seat.messageName().length() > Limits.NAME_LENGTH) {
            return Optional.of(fault(placement, Violation.Kind.INVALID, "slot.nameTooLong", Limits.NAME_LENGTH));
        }
        List<Long> there = holders.getOrDefault(List.of(seat.slot().busId(), seat.identifier()), List.of());
        // Of two that were placed at one id, the later is at fault.
        return there.stream()
                .filter(other ->
                        there.contains(own) && !other.equals(own) && (other < own || !byMessage.containsKey(other)))
                .findFirst()
                .map(other -> Optional.ofNullable(byMessage.get(other))
                        .map(rival -> fault(
                                placement,
                                Violation.Kind.DUPLICATE,
                                "slot.clash",
                                rival.seat().slot().name()))
                        .orElseGet(() -> fault(
                                placement,
                                Violation.Kind.DUPLICATE,
                                "slot.taken",
                                changes.get(MessageDto.class, other).name())));
    }

    private static Violation fault(Placement placement, Violation.Kind kind, String key, Object detail) {
        Seat seat = placement.seat();
        Phrase message = Phrase.of(key, seat.slot().name(), CanId.hex(seat.canId()), detail);
        return new Violation(kind, placement.cause().record(), placement.cause().field(), message, List.of(), null);
    }

    private Optional<Violation> twinOf(IdentifierSlotDto slot) {
        return changes.all(IdentifierSlotDto.class, Filter.in("busId", Set.of(slot.busId()))).stream()
                .filter(other ->
                        other.id() != slot.id() && (other.id() < slot.id() || !ChangeSet.isTemporary(other.id())))
                .filter(other -> other.base() == slot.base()
                        && other.step() == slot.step()
                        && other.extended() == slot.extended())
                .findFirst()
                .map(twin -> Violation.invalid(
                        slot, "base", Phrase.of("slot.clash", slot.name(), CanId.hex(slot.canIdFor(1)), twin.name())));
    }

    /** Of the records that have got another value in one of these fields. */
    private static <D extends Dto> Map<Long, D> earlierStates(List<RowChange<D>> steps, String... fields) {
        Map<Long, D> earlier = new HashMap<>();
        steps.stream()
                .filter(step -> step.action() == Action.UPDATED && step.changes(fields))
                .forEach(step -> earlier.putIfAbsent(step.record().id(), requireNonNull(step.before())));
        return earlier;
    }
}
