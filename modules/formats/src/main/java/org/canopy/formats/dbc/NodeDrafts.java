package org.canopy.formats.dbc;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Names;
import org.canopy.can.network.Node;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;

/** The nodes of a file: those that it lists, then those that it merely uses. */
final class NodeDrafts {
    private final Map<String, Draft> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> firstUses = new LinkedHashMap<>();
    private final Warnings warnings;

    NodeDrafts(Warnings warnings) {
        this.warnings = warnings;
    }

    void list(String identifier, int line) {
        if (nodes.containsKey(identifier)) {
            warnings.add(line, "dbc.node-twice", identifier);
        } else if (!identifier.equals(Names.NO_NODE)) {
            add(identifier, line);
        }
    }

    void use(List<String> identifiers, int line) {
        identifiers.forEach(identifier -> firstUses.putIfAbsent(identifier, line));
    }

    boolean isKnown(String identifier) {
        return nodes.containsKey(identifier) || firstUses.containsKey(identifier) || identifier.equals(Names.NO_NODE);
    }

    /** Whether this is no known node, but the beginning of one. */
    boolean isTruncated(String identifier) {
        return !isKnown(identifier)
                && Stream.of(nodes.keySet(), firstUses.keySet(), Set.of(Names.NO_NODE))
                        .flatMap(Set::stream)
                        .anyMatch(node -> node.startsWith(identifier));
    }

    Collection<Draft> includingUnlisted() {
        firstUses.forEach((identifier, line) -> {
            if (!nodes.containsKey(identifier) && !identifier.equals(Names.NO_NODE)) {
                warnings.add(line, "dbc.node-unlisted", identifier);
                add(identifier, line);
            }
        });
        return nodes.values();
    }

    /** A node's name is its key, so a long name that another node has cannot be used. */
    void settleNames() {
        Set<String> taken = new HashSet<>(nodes.keySet());
        for (Draft node : nodes.values()) {
            if (node.shortName() != null && !taken.add(node.name)) {
                warnings.add(node.line, "dbc.long-name-taken", node.identifier, node.name);
                node.name = node.identifier;
            }
        }
    }

    String nameOf(String identifier) {
        Draft node = nodes.get(identifier);
        return node == null ? identifier : node.name;
    }

    List<String> namesOf(List<String> identifiers) {
        Set<String> names = new LinkedHashSet<>();
        for (String identifier : identifiers) {
            if (!identifier.equals(Names.NO_NODE)) {
                names.add(nameOf(identifier));
            }
        }
        return List.copyOf(names);
    }

    List<Node> build() {
        return nodes.values().stream()
                .map(node -> new Node(node.name, node.shortName(), node.attributes, node.description))
                .toList();
    }

    private void add(String identifier, int line) {
        if (nodes.size() == Limits.NODES) {
            throw new FormatException(line, Phrase.of("dbc.too-many-nodes", Limits.NODES));
        }
        nodes.put(identifier, new Draft(identifier, line));
    }
}
