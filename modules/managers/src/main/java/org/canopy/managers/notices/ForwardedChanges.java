package org.canopy.managers.notices;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Receiver;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.notices.WatchDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.routing.Link;
import org.canopy.managers.routing.Mismatch;
import org.canopy.managers.writing.Write;

/**
 * The forwarded signals on one bus that a write takes away or gives another meaning.
 *
 * @param nodes the receivers behind the gateways, without those whose own signal goes along
 */
record ForwardedChanges(BusDto bus, String signals, List<NodeDto> nodes, List<Receiver> receivers) {
    private static final int NAMED = 5;

    /** By the ids of the buses that have any. */
    static Map<Long, ForwardedChanges> in(Write write) {
        Map<Long, ForwardedChanges> byBus = new TreeMap<>();
        List<SignalDto> changed = write.changes().changes(SignalDto.class).stream()
                .filter(ForwardedChanges::changesMeaning)
                .map(RowChange::record)
                .toList();
        Set<Long> changedIds = changed.stream().map(SignalDto::id).collect(toSet());
        Map<SignalDto, List<NodeDto>> reached = new LinkedHashMap<>();
        for (SignalDto signal : changed) {
            Set<Long> left = write.downstream().hopsBehind("signals", signal.id()).stream()
                    .map(Link.Hop::target)
                    .filter(target -> !changedIds.contains(target.id()))
                    .flatMap(target -> target.receiverIds().stream())
                    .collect(toSet());
            if (!left.isEmpty()) {
                reached.put(
                        signal,
                        write.downstream().nodesBehind("signals", signal.id()).stream()
                                .filter(node -> left.contains(node.id()))
                                .toList());
            }
        }
        reached.keySet().stream().collect(groupingBy(SignalDto::busId)).forEach((busId, signals) -> {
            List<NodeDto> nodes = signals.stream()
                    .flatMap(signal -> requireNonNull(reached.get(signal)).stream())
                    .distinct()
                    .toList();
            String names = signals.stream()
                    .limit(NAMED)
                    .map(SignalDto::name)
                    .collect(joining(", ", "", signals.size() > NAMED ? ", …" : ""));
            byBus.put(
                    busId,
                    new ForwardedChanges(
                            write.changes()
                                    .findEver(RecordType.of(BusDto.class), busId)
                                    .orElseThrow(),
                            names,
                            nodes,
                            write.downstream().named(nodes)));
        });
        return byBus;
    }

    /** For someone who watches a bus behind the gateways, if it concerns what they watch. */
    Optional<Notice> noticeFor(long busId, List<WatchDto> watches) {
        List<String> concerned = nodes.stream()
                .filter(node -> node.busId() == busId
                        && watches.stream().anyMatch(watch -> watch.nodeId() == null || watch.nodeId() == node.id()))
                .map(NodeDto::name)
                .toList();
        return concerned.isEmpty()
                ? Optional.empty()
                : Optional.of(new Notice(
                        Notice.Kind.UPSTREAM,
                        new Place(bus.siteId(), busId),
                        "revisions",
                        0,
                        bus.name(),
                        signals + " → " + String.join(", ", concerned),
                        true));
    }

    private static boolean changesMeaning(RowChange<SignalDto> change) {
        SignalDto before = change.before();
        SignalDto after = change.after();
        return before != null
                && (after == null || !Mismatch.between(before, after).isEmpty());
    }
}
