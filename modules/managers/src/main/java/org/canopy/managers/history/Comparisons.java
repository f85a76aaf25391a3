package org.canopy.managers.history;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.canopy.can.diff.Meaning;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.Receiver;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.dbc.DbcWriter;
import org.canopy.managers.routing.Downstream;
import org.canopy.managers.routing.WithBus;
import org.jspecify.annotations.Nullable;

/** Compares two states that have been read. It checks no rights. */
public final class Comparisons {

    /** A file has a network, and a bus a snapshot. */
    public record State(
            String title, Network network, @Nullable Snapshot snapshot) {

        public static State of(String title, Snapshot snapshot, LanguageChoice texts) {
            return new State(title, snapshot.network(texts), snapshot);
        }

        /** What an export adds to a bus is no difference. */
        StoredNetwork stored(State other, LanguageChoice texts) {
            return (snapshot != null
                            ? snapshot.storedNetwork(texts)
                            : StoredNetwork.withoutIds(
                                    other.snapshot == null
                                            ? network
                                            : DbcWriter.withoutAdditionsTo(other.network, network)))
                    .withLabelledAttributes();
        }
    }

    private Comparisons() {}

    public static Comparison between(State from, State to, LanguageChoice texts, Locale locale) {
        Snapshot before = from.snapshot();
        Snapshot after = to.snapshot();
        boolean oneBus = before != null
                && after != null
                && before.bus().id() == after.bus().id();
        Stream<DifferenceDto> network =
                new DifferenceLines(from.stored(to, texts), to.stored(from, texts), oneBus, locale).all();
        Stream<DifferenceDto> equipment = before == null || after == null
                ? Stream.empty()
                : new EquipmentDiff(before, after, texts, locale).differences();
        return new Comparison(
                from.title(), to.title(), Stream.concat(network, equipment).toList());
    }

    /** Names the receivers behind gateways, as the state that has a line's record would feed them. */
    public static Comparison withDownstream(Comparison comparison, Downstream before, Downstream after) {
        return new Comparison(
                comparison.from(),
                comparison.to(),
                comparison.differences().stream()
                        .map(line -> {
                            List<Receiver> behind = line.recordId() == null
                                    ? List.of()
                                    : (line.change() == Meaning.ADDED ? after : before)
                                            .behind(line.table(), line.recordId());
                            return behind.isEmpty()
                                    ? line
                                    : RecordType.of(DifferenceDto.class).with(line, "downstream", behind);
                        })
                        .toList());
    }

    /** The same by the routes that there are now. A file is in no vehicle, so the other side speaks for it. */
    public static Comparison withDownstream(Comparison comparison, Records now, State from, State to) {
        BiFunction<State, State, Downstream> of = (side, other) -> Optional.ofNullable(side.snapshot())
                .or(() -> Optional.ofNullable(other.snapshot()))
                .map(bus ->
                        new Downstream(new WithBus(now, bus), Set.of(bus.bus().id())))
                .orElseGet(() -> new Downstream(now, Set.of()));
        return withDownstream(comparison, of.apply(from, to), of.apply(to, from));
    }

    /** Only what is about the node, or about what it sends or receives in one of the states. */
    static Comparison forNode(Comparison all, State from, State to, String node) {
        List<Snapshot> states = Stream.of(from.snapshot(), to.snapshot())
                .filter(Objects::nonNull)
                .toList();
        Set<Long> nodeIds = states.stream()
                .flatMap(state -> state.ids(RecordType.of(NodeDto.class), Filter.equal("name", node)).stream())
                .collect(toSet());
        if (nodeIds.isEmpty()) {
            throw new NotFoundException(Phrase.of("compare.noNode", node));
        }
        Set<List<Object>> concerning = states.stream()
                .flatMap(state -> state.records()
                        .filter(record -> Audience.of(state, record).anyMatch(nodeIds::contains)))
                .map(record -> List.<Object>of(RecordType.of(record.getClass()).name(), record.id()))
                .collect(toSet());
        Set<String> names = states.stream()
                .flatMap(state -> state.all(NodeDto.class, Filter.in("id", nodeIds)).stream())
                .map(NodeDto::name)
                .collect(toSet());
        return new Comparison(
                all.from(),
                all.to(),
                all.differences().stream()
                        .filter(line -> line.nodes().stream().anyMatch(names::contains)
                                || (line.recordId() != null
                                        && concerning.contains(List.of(line.table(), line.recordId()))))
                        .map(line -> RecordType.of(DifferenceDto.class)
                                .with(line, "breaking", line.nodes().stream().anyMatch(names::contains)))
                        .toList());
    }
}
