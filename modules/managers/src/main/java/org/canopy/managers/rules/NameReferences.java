package org.canopy.managers.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.jspecify.annotations.Nullable;

/** Relation attributes and environment variables refer to a node by its name, and every attribute to its definition. */
final class NameReferences implements Defects {
    private static final List<Class<? extends Dto>> WITH_ATTRIBUTES =
            List.of(NodeDto.class, MessageDto.class, SignalDto.class);

    /** The change that may have broken a name on each bus. Only these buses are read, since that takes all of each. */
    private final Map<Long, Dto> suspects = new HashMap<>();

    NameReferences(ChangeSet changes) {
        for (RowChange<BusDto> bus : changes.changes(BusDto.class)) {
            if (bus.action() == Action.UPDATED && bus.changes("definitions") && !onlyGainsSoundNames(changes, bus)) {
                suspects.put(bus.record().id(), bus.record());
            }
        }
        for (RowChange<NodeDto> node : changes.changes(NodeDto.class)) {
            if (node.before() != null && node.changes("name")) {
                suspects.putIfAbsent(node.record().busId(), node.record());
            }
        }
        WITH_ATTRIBUTES.forEach(table -> changes.changes(table).stream()
                .filter(change -> change.after() != null && change.changes("attributes"))
                .filter(change -> !attributesOf(change.record()).isEmpty())
                .collect(groupingBy(change ->
                        change.type().field("busId").idsIn(change.record()).get(0)))
                .forEach((busId, changed) -> changes.find(RecordType.of(BusDto.class), busId)
                        .filter(bus -> !broken(changes, bus, changed.stream().map(RowChange::record))
                                .isEmpty())
                        .ifPresent(bus ->
                                suspects.putIfAbsent(busId, changed.get(0).record()))));
        suspects.keySet().retainAll(changes.ids(RecordType.of(BusDto.class), Filter.in("id", suspects.keySet())));
    }

    /** A node's new name takes the place of the old. What refers to a deleted node goes. */
    static void follow(ChangeSet changes, List<RowChange<NodeDto>> steps) {
        List<RowChange<NodeDto>> renamed = steps.stream()
                .filter(step -> step.before() != null && step.changes("name"))
                .toList();
        Set<String> newNames = renamed.stream()
                .flatMap(step -> Stream.ofNullable(step.after()))
                .map(NodeDto::name)
                .collect(toSet());
        Map<RowChange<NodeDto>, String> names = new LinkedHashMap<>();
        for (RowChange<NodeDto> step : renamed) {
            String name = requireNonNull(step.before()).name();
            // Nodes may trade their names, so such a one first takes a name that none can have.
            String passing = newNames.contains(name) ? "\t" + name : name;
            if (!passing.equals(name)) {
                rename(changes, step, name, passing);
            }
            names.put(step, passing);
        }
        names.forEach((step, name) -> rename(
                changes, step, name, step.after() == null ? null : step.record().name()));
    }

    private static void rename(ChangeSet changes, RowChange<NodeDto> step, String from, @Nullable String to) {
        ChangeSet.Cause cause = new ChangeSet.Cause(step.key(), "name");
        changes.find(RecordType.of(BusDto.class), step.record().busId()).ifPresent(bus -> {
            Network network = Network.EMPTY.withDefinitions(bus.definitions());
            Network renamed = to == null ? network.withoutNode(from) : network.withNodeRenamed(from, to);
            changes.put(RecordType.of(BusDto.class).with(bus, "definitions", renamed.definitions()), cause);
            partsOf(changes, bus)
                    .filter(part -> attributesOf(part).stream().anyMatch(attribute -> from.equals(attribute.node())))
                    .forEach(part -> changes.put(withNode(RecordType.of(part.getClass()), part, from, to), cause));
        });
    }

    @Override
    public Map<List<Object>, Violation> in(Records state) {
        Map<List<Object>, Violation> defects = new LinkedHashMap<>();
        suspects.forEach((busId, suspect) -> state.find(RecordType.of(BusDto.class), busId)
                .ifPresent(bus -> broken(state, bus, partsOf(state, bus))
                        .forEach(name -> defects.put(List.of(busId, name), Violation.invalid(suspect, null, name)))));
        return defects;
    }

    private static boolean onlyGainsSoundNames(Records records, RowChange<BusDto> bus) {
        List<AttributeDefinition> before =
                requireNonNull(bus.before()).definitions().attributeDefinitions();
        return Set.copyOf(bus.record().definitions().attributeDefinitions()).containsAll(before)
                && broken(records, bus.record(), Stream.empty()).isEmpty();
    }

    /** The names in the bus's definitions and in these records that lead nowhere. */
    private static List<Phrase> broken(Records state, BusDto bus, Stream<? extends Dto> parts) {
        List<Attribute> attributes = Stream.concat(
                        bus.definitions().attributes().stream(), parts.flatMap(part -> attributesOf(part).stream()))
                .toList();
        Network names = Network.EMPTY
                .withDefinitions(bus.definitions().withAttributes(attributes))
                .withNodes(state.all(NodeDto.class, Filter.in("busId", Set.of(bus.id()))).stream()
                        .map(node -> new Node(node.name(), null, List.of(), ""))
                        .toList());
        return Stream.concat(
                        names.unknownNodes().stream().map(node -> Phrase.of("attributes.unknownNode", node)),
                        names.undefinedAttributes().stream()
                                .map(name -> Phrase.of("attributes.withoutDefinition", name)))
                .toList();
    }

    private static Stream<Dto> partsOf(Records records, BusDto bus) {
        return WITH_ATTRIBUTES.stream()
                .flatMap(table -> records.all(table, Filter.in("busId", Set.of(bus.id()))).stream());
    }

    private static <D extends Dto> D withNode(RecordType<D> type, Dto part, String oldName, @Nullable String newName) {
        return type.with(
                type.javaType().cast(part),
                "attributes",
                attributesOf(part).stream()
                        .flatMap(attribute -> oldName.equals(attribute.node())
                                ? Stream.ofNullable(newName)
                                        .map(renamed -> new Attribute(attribute.name(), attribute.value(), renamed))
                                : Stream.of(attribute))
                        .toList());
    }

    private static List<Attribute> attributesOf(Dto part) {
        return part instanceof SignalDto signal
                ? signal.attributes()
                : part instanceof MessageDto message ? message.attributes() : ((NodeDto) part).attributes();
    }
}
