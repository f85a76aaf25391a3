package org.canopy.can.diff;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;

/** Recognises a file that was exported for one node, and so holds only a part of its bus. */
public final class NodeParts {
    /** Of this many messages outside the part, the file may have one: a supplier may have been told of it. */
    private static final int STRAYS = 10;

    private NodeParts() {}

    /**
     * The node whose part of the whole comes closest to the file. Empty if the file has more than any part.
     *
     * @param listsNodes whether the file says which nodes there are, as a matrix does not
     */
    public static Optional<String> recognise(Network whole, Network file, boolean listsNodes) {
        Set<String> names = file.messages().stream().map(Message::name).collect(toSet());
        Set<List<Object>> signals =
                file.messages().stream().flatMap(NodeParts::signalsOf).collect(toSet());
        Set<CanId> ids = file.messages().stream().map(Message::id).collect(toSet());
        // A message that no node uses says nothing about a part once the file has given its id to another.
        Set<CanId> kept = whole.messages().stream()
                .filter(message -> names.contains(message.name())
                        || (ids.contains(message.id())
                                && nodesOf(message).findAny().isEmpty())
                        || signalsOf(message).anyMatch(signals::contains))
                .map(Message::id)
                .collect(toSet());
        int missing = whole.messages().size() - kept.size();
        Map<String, List<Message>> parts = new HashMap<>();
        whole.messages()
                .forEach(message -> nodesOf(message)
                        .forEach(node -> parts.computeIfAbsent(node, first -> new ArrayList<>())
                                .add(message)));
        Set<String> idle = listsNodes ? idleNodes(file, whole) : Set.of();
        Map<String, Long> explained = new LinkedHashMap<>();
        for (Node node : whole.nodes()) {
            List<Message> part = parts.getOrDefault(node.name(), List.of());
            long keptInside =
                    part.stream().filter(message -> kept.contains(message.id())).count();
            long keptOutside = kept.size() - keptInside;
            long missingOutside = missing - (part.size() - keptInside);
            if (missingOutside > 0
                    && keptOutside * STRAYS <= missingOutside
                    && (keptInside > 0 || (part.isEmpty() && idle.contains(node.name())))
                    && part.stream()
                            .flatMap(NodeParts::nodesOf)
                            .collect(toSet())
                            .containsAll(without(idle, node.name()))) {
                explained.put(node.name(), missingOutside - keptOutside);
            }
        }
        return explained.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** The whole's nodes that the file lists without using them. A part lists only those that it needs. */
    private static Set<String> idleNodes(Network file, Network whole) {
        Set<String> used = file.withNodes(List.of()).unknownNodes();
        Set<String> known = whole.nodes().stream().map(Node::name).collect(toSet());
        return file.nodes().stream()
                .map(Node::name)
                .filter(name -> known.contains(name) && !used.contains(name))
                .collect(toSet());
    }

    private static List<String> without(Set<String> names, String name) {
        return names.stream().filter(other -> !other.equals(name)).toList();
    }

    private static Stream<List<Object>> signalsOf(Message message) {
        return message.signals().stream().map(signal -> List.of(message.id(), signal.name()));
    }

    private static Stream<String> nodesOf(Message message) {
        return Stream.concat(
                        message.senders().stream(),
                        message.signals().stream().flatMap(signal -> signal.receivers().stream()))
                .distinct();
    }
}
