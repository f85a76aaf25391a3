package org.canopy.can.network;

import static java.util.stream.Collectors.toCollection;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** The names by which the parts of a network refer to each other. */
record NameUses(Network network) {

    Set<String> unknownNodes() {
        Set<String> used = Stream.of(
                        network.messages().stream().flatMap(message -> message.senders().stream()),
                        signals().flatMap(signal -> signal.receivers().stream()),
                        variables().flatMap(variable -> variable.accessNodes().stream()),
                        attributes().flatMap(attribute -> Stream.ofNullable(attribute.node())))
                .flatMap(Function.identity())
                .collect(toCollection(TreeSet::new));
        network.nodes().forEach(node -> used.remove(node.name()));
        return used;
    }

    Set<String> undefinedAttributes() {
        Set<String> used = attributes().map(Attribute::name).collect(toCollection(TreeSet::new));
        network.definitions().attributeDefinitions().forEach(definition -> used.remove(definition.name()));
        return used;
    }

    Stream<Attribute> attributes() {
        return Stream.of(
                        Stream.of(network.definitions().attributes()),
                        variables().map(EnvironmentVariable::attributes),
                        network.nodes().stream().map(Node::attributes),
                        network.messages().stream().map(Message::attributes),
                        signals().map(Signal::attributes))
                .flatMap(Function.identity())
                .flatMap(List::stream);
    }

    private Stream<Signal> signals() {
        return network.messages().stream().flatMap(message -> message.signals().stream());
    }

    private Stream<EnvironmentVariable> variables() {
        return network.definitions().environmentVariables().stream();
    }
}
