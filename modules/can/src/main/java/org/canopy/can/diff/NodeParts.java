package org.canopy.can.diff;

import static java.util.stream.Collectors.toMap;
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
     * The node whose part of the whole comes closest to the file. Empty if the file has more than any part. A file that
     * lacks most messages is rather taken for a part, since that deletes nothing.
     *
     * @param listsNodes whether the file says which nodes there are, as a matrix does not
     */
    public static Optional<String> recognise(Network whole, Network file, boolean listsNodes) {
        Set<CanId> kept = keptIn(file, whole);
        int missing = whole.messages().size() - kept.size();
        Map<String, List<Message>> parts = partsOf(whole);
        if (missing == 0) {
            return listsNodes ? seeingEverything(whole, file, parts) : Optional.empty();
        }
        Set<String> idle = listsNodes ? idleNodes(file, whole) : Set.of();
        Map<String, List<Message>> inFile = partsOf(file);
        Map<String, CanId> idsByName =
                whole.messages().stream().collect(toMap(Message::name, Message::id, (first, second) -> first));
        Map<String, Long> explained = new LinkedHashMap<>();
        for (Node node : whole.nodes()) {
            List<Message> part = parts.getOrDefault(node.name(), List.of());
            long keptInside =
                    part.stream().filter(message -> kept.contains(message.id())).count();
            // One that the file ties to the node is no stray: its supplier has begun to use it.
            long keptOutside = kept.size()
                    - Stream.concat(
                                    part.stream().map(Message::id),
                                    inFile.getOrDefault(node.name(), List.of()).stream()
                                            .map(message -> idsByName.getOrDefault(message.name(), message.id())))
                            .filter(kept::contains)
                            .distinct()
                            .count();
            long missingOutside = missing - (part.size() - keptInside);
            boolean fitsClosely = missingOutside > 0
                    && keptOutside * STRAYS <= missingOutside
                    && (keptInside > 0 || (part.isEmpty() && idle.contains(node.name())))
                    && part.stream()
                            .flatMap(NodeParts::nodesOf)
                            .collect(toSet())
                            .containsAll(without(idle, node.name()));
            boolean explainsMost = missingOutside > file.messages().size() && inFile.containsKey(node.name());
            if (fitsClosely || explainsMost) {
                explained.put(node.name(), missingOutside - keptOutside);
            }
        }
        return explained.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** The whole's messages that the file has, by name, by a signal, or by their id and senders. */
    private static Set<CanId> keptIn(Network file, Network whole) {
        Set<String> names = file.messages().stream().map(Message::name).collect(toSet());
        Set<List<Object>> signals =
                file.messages().stream().flatMap(NodeParts::signalsOf).collect(toSet());
        Map<CanId, List<String>> senders =
                file.messages().stream().collect(toMap(Message::id, Message::senders, (first, second) -> first));
        // One that no node uses says nothing about a part once the file has given its id to another.
        return whole.messages().stream()
                .filter(message -> names.contains(message.name())
                        || signalsOf(message).anyMatch(signals::contains)
                        || message.senders().equals(senders.get(message.id()))
                        || (senders.containsKey(message.id())
                                && nodesOf(message).findAny().isEmpty()))
                .map(Message::id)
                .collect(toSet());
    }

    private static Map<String, List<Message>> partsOf(Network network) {
        Map<String, List<Message>> parts = new HashMap<>();
        network.messages()
                .forEach(message -> nodesOf(message)
                        .forEach(node -> parts.computeIfAbsent(node, first -> new ArrayList<>())
                                .add(message)));
        return parts;
    }

    /** The part of a node that sees every message lacks only the nodes that have none. */
    private static Optional<String> seeingEverything(Network whole, Network file, Map<String, List<Message>> parts) {
        Set<String> listed = file.nodes().stream().map(Node::name).collect(toSet());
        List<String> names = whole.nodes().stream().map(Node::name).toList();
        List<String> unused =
                names.stream().filter(name -> !parts.containsKey(name)).toList();
        return unused.isEmpty() || unused.stream().anyMatch(listed::contains)
                ? Optional.empty()
                : names.stream()
                        .filter(name -> parts.containsKey(name)
                                && parts.get(name).size() == whole.messages().size())
                        .findFirst();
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
