package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Everything that travels on one bus, with its texts in one language. */
@RecordBuilder
public record Network(String description, Definitions definitions, List<Node> nodes, List<Message> messages)
        implements NetworkBuilder.With {
    public static final Network EMPTY = new Network("", Definitions.NONE, List.of(), List.of());

    public Network {
        nodes = List.copyOf(nodes);
        messages = List.copyOf(messages);
    }

    /** Both networks in one. Where both state something, the additions win; what they leave out or empty is kept. */
    public Network plus(Network additions) {
        return Union.of(this, additions);
    }

    /** Renames the node wherever the old name still stands. */
    public Network withNodeRenamed(String from, String to) {
        return from.equals(to) ? this : new NodeChange(from, to).applyTo(this);
    }

    /** Removes the node and whatever still refers to it. */
    public Network withoutNode(String name) {
        return new NodeChange(name, null).applyTo(this);
    }

    /** The messages that the node sends or receives a signal of, each whole, and the nodes that those need. */
    public Network seenBy(String node) {
        Network part = withMessages(
                messages.stream().filter(message -> message.involves(node)).toList());
        Set<String> needed = part.withNodes(List.of()).unknownNodes();
        return part.withNodes(nodes.stream()
                .filter(each -> each.name().equals(node) || needed.contains(each.name()))
                .toList());
    }

    /** The same network, with its enumerations counting their labels as the other's do. */
    public Network withEnumerationsOf(Network other) {
        return new EnumerationAlignment(other.definitions).applyTo(this);
    }

    /** For people to read: with labels where a file has the indexes of enumerations. */
    public Network withLabelledAttributes() {
        return new Network(
                description,
                definitions.withAttributes(definitions.labelled(definitions.attributes())),
                nodes.stream()
                        .map(node -> node.withAttributes(definitions.labelled(node.attributes())))
                        .toList(),
                messages.stream()
                        .map(message -> message.withAttributes(definitions.labelled(message.attributes()))
                                .withSignals(message.signals().stream()
                                        .map(signal -> signal.withAttributes(definitions.labelled(signal.attributes())))
                                        .toList()))
                        .toList());
    }

    /** The nodes that something refers to and that the network lacks. */
    public Set<String> unknownNodes() {
        return new NameUses(this).unknownNodes();
    }

    /** Those of the network itself, and of all its parts. */
    public Stream<Attribute> allAttributes() {
        return new NameUses(this).attributes();
    }

    public Set<String> undefinedAttributes() {
        return new NameUses(this).undefinedAttributes();
    }
}
