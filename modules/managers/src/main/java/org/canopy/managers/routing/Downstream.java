package org.canopy.managers.routing;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.history.Receiver;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Records;
import org.jspecify.annotations.Nullable;

/** Who gets the signals of some buses through gateways, in all vehicles that have them. It reads nothing until it is asked. */
public final class Downstream {
    private final Records state;
    private final Set<Long> busIds;
    private @Nullable List<Wiring> wirings;

    public Downstream(Records state, Set<Long> busIds) {
        this.state = state;
        this.busIds = busIds;
    }

    public boolean hasVehicles() {
        return !wirings().isEmpty();
    }

    /** The hops behind a signal, or behind all signals of a message. Any other record has none. */
    public List<Link.Hop> hopsBehind(String table, long id) {
        return wiringsFor(table)
                .flatMap(wiring -> behind(wiring, table, id).stream())
                .toList();
    }

    /** The receivers along those hops, the nearest first. */
    public List<NodeDto> nodesBehind(String table, long id) {
        return wiringsFor(table)
                .flatMap(wiring -> behind(wiring, table, id).stream()
                        .flatMap(hop -> wiring.ecus().nodes(hop.target().receiverIds())))
                .distinct()
                .toList();
    }

    public List<Receiver> behind(String table, long id) {
        return named(nodesBehind(table, id));
    }

    public List<Receiver> named(List<NodeDto> nodes) {
        return nodes.stream()
                .map(node -> new Receiver(busName(node.busId()), node.name()))
                .distinct()
                .toList();
    }

    private String busName(long busId) {
        return wirings().stream()
                .filter(wiring -> wiring.vehicle().busIds().contains(busId))
                .findFirst()
                .orElseThrow()
                .busName(busId);
    }

    private static List<Link.Hop> behind(Wiring wiring, String table, long id) {
        return wiring.behind(table.equals("signals") ? List.of(id) : wiring.forwardedOf(id));
    }

    private Stream<Wiring> wiringsFor(String table) {
        return table.equals("signals") || table.equals("messages") ? wirings().stream() : Stream.empty();
    }

    private List<Wiring> wirings() {
        if (wirings == null) {
            wirings = Wiring.vehiclesWith(state, busIds).stream()
                    .map(vehicle -> Wiring.of(state, vehicle))
                    .toList();
        }
        return wirings;
    }
}
