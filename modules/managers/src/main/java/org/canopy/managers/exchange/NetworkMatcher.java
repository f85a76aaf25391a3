package org.canopy.managers.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.Positions;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.Successors;
import org.jspecify.annotations.Nullable;

/** Puts into a change set what makes a bus equal to a network. Its records keep what a network has no field for. */
final class NetworkMatcher {
    private final ChangeSet changes;
    private final Snapshot present;
    private final Records past;
    private final LanguageChoice languages;
    private final long busId;
    private final Map<String, Long> nodeIds = new HashMap<>();
    private final Set<RecordKey> kept = new HashSet<>();
    private final Set<String> spoken = new HashSet<>();

    /** A part that has an id and is not on the bus comes back as the past has it. */
    NetworkMatcher(ChangeSet changes, Snapshot present, Records past, LanguageChoice languages) {
        this.changes = changes;
        this.present = present;
        this.past = past;
        this.languages = languages;
        busId = present.bus().id();
    }

    /** The bus and its network, as the changes leave them so far. */
    static Snapshot read(Records records, long busId) {
        return new Snapshot(Stream.concat(
                Stream.of(records.get(BusDto.class, busId)),
                Stream.of(NodeDto.class, MessageDto.class, SignalDto.class)
                        .flatMap(table -> records.all(table, Filter.in("busId", Set.of(busId))).stream())));
    }

    void makeEqualTo(StoredNetwork wanted) {
        Network network = wanted.network();
        BusDto bus = changes.get(BusDto.class, busId);
        changes.put(RecordType.of(BusDto.class)
                .with(
                        bus,
                        Values.of("definitions", network.definitions())
                                .with("description", text(bus.description(), network.description()))));
        Set<Long> once = new HashSet<>();
        Set<Long> twice = wanted.signalIds().values().stream()
                .flatMap(List::stream)
                .filter(id -> !once.add(id))
                .collect(toSet());
        match(NodeDto.class, network.nodes(), wanted.idsOfNodes(), NodeDto::position, this::putNode);
        match(
                MessageDto.class,
                network.messages(),
                wanted.idsOfMessages(),
                MessageDto::position,
                (message, stored, position) -> {
                    long id = putMessage(message, stored, position);
                    putSignals(id, message, idsOfSignals(wanted, message, id, twice));
                });
        present.records()
                .filter(record -> !(record instanceof BusDto) && !kept.contains(RecordKey.of(record)))
                .forEach(changes::delete);
        handOnOptions(RecordType.of(NodeDto.class));
        handOnOptions(RecordType.of(MessageDto.class));
        changes.markComplete();
    }

    /** No file has them, so a renamed node or a message with another id would otherwise be in every variant. */
    private <D extends Dto> void handOnOptions(RecordType<D> type) {
        Field options = type.field("options");
        List<D> tagged = present.all(type).stream()
                .filter(old -> !kept.contains(RecordKey.of(old)) && !List.of().equals(options.valueIn(old)))
                .toList();
        if (!tagged.isEmpty()) {
            Successors successors = new Successors(changes);
            tagged.forEach(old -> successors
                    .of(type, old.id())
                    .filter(next -> ChangeSet.isTemporary(next.id()))
                    .ifPresent(next -> changes.put(type.with(next, options.name(), options.valueIn(old)))));
        }
    }

    private interface Put<P, D> {
        void put(P part, @Nullable D stored, long position);
    }

    private <P, D extends Dto> void match(
            Class<D> table, List<P> parts, List<Long> ids, ToLongFunction<D> position, Put<P, D> put) {
        RecordType<D> type = RecordType.of(table);
        // One query, in place of one for each that comes back.
        changes.all(
                type,
                Filter.in(
                        "id",
                        ids.stream()
                                .filter(id -> id != StoredNetwork.NEW
                                        && present.find(type, id).isEmpty())
                                .toList()));
        long[] positions = Positions.arrange(ids.stream()
                .<@Nullable Long>map(
                        id -> present.find(type, id).map(position::applyAsLong).orElse(null))
                .toList());
        for (int index = 0; index < parts.size(); index++) {
            long id = ids.get(index);
            D stored = id == StoredNetwork.NEW
                    ? null
                    : present.find(type, id)
                            .or(() -> past.find(type, id).map(old -> revived(type, old)))
                            .orElse(null);
            if (stored != null) {
                kept.add(new RecordKey(type, id));
            }
            put.put(parts.get(index), stored, positions[index]);
        }
    }

    private void putNode(Node node, @Nullable NodeDto stored, long position) {
        NodeDto row = new NodeDto(
                idOf(stored),
                versionOf(stored),
                busId,
                node.name(),
                stored == null ? null : stored.number(),
                text(stored == null ? Texts.NONE : stored.description(), node.description()),
                stored == null ? List.of() : stored.options(),
                node.shortName(),
                node.attributes(),
                position);
        nodeIds.put(node.name(), row.id());
        changes.put(row);
    }

    private long putMessage(Message message, @Nullable MessageDto stored, long position) {
        MessageDto row = new MessageDto(
                idOf(stored),
                versionOf(stored),
                busId,
                message.name(),
                message.id().value(),
                message.id().extended(),
                message.fd(),
                message.length(),
                message.cycleTimeMs(),
                stored == null ? null : stored.deadlineMs(),
                nodes(message.senders()),
                text(stored == null ? Texts.NONE : stored.description(), message.description()),
                stored == null ? List.of() : stored.options(),
                message.shortName(),
                message.signalGroups(),
                message.attributes(),
                position);
        changes.put(row);
        return row.id();
    }

    /** A merge can want a moved signal in its old message too. Its history and links stay where it is now. */
    private List<Long> idsOfSignals(StoredNetwork wanted, Message message, long messageId, Set<Long> twice) {
        return wanted.idsOfSignals(message).stream()
                .map(id -> twice.contains(id)
                                && present.find(RecordType.of(SignalDto.class), id)
                                        .filter(signal -> signal.messageId() == messageId)
                                        .isEmpty()
                        ? StoredNetwork.NEW
                        : id)
                .toList();
    }

    /** A signal that keeps its name keeps its occurrence, and one that is new to a name comes after those. */
    private void putSignals(long messageId, Message message, List<Long> ids) {
        RecordType<SignalDto> type = RecordType.of(SignalDto.class);
        Map<String, Integer> lastOccurrences = new HashMap<>();
        Map<Long, Integer> occurrences = new HashMap<>();
        for (int index = 0; index < ids.size(); index++) {
            String name = message.signals().get(index).name();
            present.find(type, ids.get(index))
                    .filter(stored -> stored.name().equals(name))
                    .ifPresent(stored -> {
                        occurrences.put(stored.id(), stored.occurrence());
                        lastOccurrences.merge(name, stored.occurrence(), Math::max);
                    });
        }
        match(SignalDto.class, message.signals(), ids, SignalDto::position, (signal, stored, position) -> {
            long id = idOf(stored);
            changes.put(new SignalDto(
                    id,
                    versionOf(stored),
                    busId,
                    messageId,
                    signal.name(),
                    stored == null ? null : stored.signalTypeId(),
                    signal.bits().start(),
                    signal.bits().length(),
                    signal.bits().byteOrder(),
                    signal.valueType(),
                    signal.signed(),
                    signal.factor(),
                    signal.offset(),
                    signal.minimum(),
                    signal.maximum(),
                    signal.unit(),
                    nodes(signal.receivers()),
                    signal.multiplexor(),
                    signal.selectors(),
                    signal.valueLabels(),
                    text(stored == null ? Texts.NONE : stored.description(), signal.description()),
                    signal.shortName(),
                    signal.groups(),
                    signal.attributes(),
                    occurrences.computeIfAbsent(
                            id, first -> lastOccurrences.merge(signal.name(), 0, (last, none) -> last + 1)),
                    position));
        });
    }

    /** Without a type or language that has gone since, or a number that another node has by now. */
    private <D extends Dto> D revived(RecordType<D> type, D old) {
        if (spoken.isEmpty()) {
            changes.all(LanguageDto.class, Filter.everything()).forEach(language -> spoken.add(language.tag()));
        }
        Map<String, String> texts =
                new HashMap<>(((Texts) requireNonNull(type.field("description").valueIn(old))).byLanguage());
        texts.keySet().retainAll(spoken);
        Values values = Values.of("description", new Texts(texts));
        if (old instanceof SignalDto signal
                && signal.signalTypeId() != null
                && changes.find(RecordType.of(SignalTypeDto.class), signal.signalTypeId())
                        .isEmpty()) {
            values = values.with("signalTypeId", null);
        } else if (old instanceof NodeDto node
                && !present.all(NodeDto.class, Filter.equal("number", node.number()))
                        .isEmpty()) {
            values = values.with("number", null);
        }
        // What a draft never had belongs to the release of its bus, and keeps its id there.
        return type.with(old, ((Attributed) old).busId() == busId ? values : values.with("id", changes.temporaryId()));
    }

    private long idOf(@Nullable Dto stored) {
        return stored == null ? changes.temporaryId() : stored.id();
    }

    private static int versionOf(@Nullable Dto stored) {
        return stored == null ? 0 : stored.version();
    }

    private Texts text(Texts stored, String returned) {
        return stored.withReturned(languages, returned);
    }

    private List<Long> nodes(List<String> names) {
        return names.stream()
                .map(name -> requireNonNull(nodeIds.get(name), name))
                .toList();
    }
}
