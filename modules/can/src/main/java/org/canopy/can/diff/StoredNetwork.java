package org.canopy.can.diff;

import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;

/**
 * A network with the ids under which its parts are stored. Between two states of one bus they say what is the same, so
 * nothing has to be guessed.
 *
 * @param signalIds of each message, in the order of its signals
 */
public record StoredNetwork(
        Network network, Map<String, Long> nodeIds, Map<CanId, Long> messageIds, Map<CanId, List<Long>> signalIds) {
    /** The id of a part that is not stored. */
    public static final long NEW = 0;

    /** For a network from a file. */
    public static StoredNetwork withoutIds(Network network) {
        return new StoredNetwork(network, Map.of(), Map.of(), Map.of());
    }

    /** The other network, with the ids of those parts that have the same name or CAN id here. */
    public StoredNetwork matchedByKey(Network other) {
        Map<CanId, Message> own = network.messages().stream().collect(toMap(Message::id, Function.identity()));
        Map<CanId, List<Long>> matched = new HashMap<>();
        for (Message message : other.messages()) {
            Optional.ofNullable(own.get(message.id()))
                    .ifPresent(stored -> matched.put(
                            message.id(),
                            new Pairing<>(stored.signals(), idsOfSignals(stored), message.signals(), List.of())
                                    .by(Signal::name)
                                    .inheritedIds()));
        }
        return new StoredNetwork(other, nodeIds, messageIds, matched);
    }

    /** Only what the node sends and receives, as {@link Network#seenBy} has it. */
    public StoredNetwork seenBy(String node) {
        return new StoredNetwork(network.seenBy(node), nodeIds, messageIds, signalIds);
    }

    /** As {@link Network#withLabelledAttributes} has it. */
    public StoredNetwork withLabelledAttributes() {
        return new StoredNetwork(network.withLabelledAttributes(), nodeIds, messageIds, signalIds);
    }

    public List<Long> idsOfNodes() {
        return network.nodes().stream()
                .map(node -> nodeIds.getOrDefault(node.name(), NEW))
                .toList();
    }

    public List<Long> idsOfMessages() {
        return network.messages().stream()
                .map(message -> messageIds.getOrDefault(message.id(), NEW))
                .toList();
    }

    public List<Long> idsOfSignals(Message message) {
        return signalIds.getOrDefault(
                message.id(), Collections.nCopies(message.signals().size(), NEW));
    }
}
