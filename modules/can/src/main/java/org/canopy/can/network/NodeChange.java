package org.canopy.can.network;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a node another name, or removes it if that is null, at every place that names it. */
record NodeChange(String from, @Nullable String to) {
    Network applyTo(Network network) {
        Definitions definitions = network.definitions();
        return new Network(
                network.description(),
                definitions.withEnvironmentVariables(definitions.environmentVariables().stream()
                        .map(this::variable)
                        .toList()),
                network.nodes().stream().flatMap(this::node).toList(),
                network.messages().stream().map(this::message).toList());
    }

    private Stream<Node> node(Node node) {
        return node.name().equals(from)
                ? Stream.ofNullable(to).map(name -> node.withName(name).withShortName(Names.shortNameFor(name)))
                : Stream.of(node);
    }

    private Message message(Message message) {
        return message.with()
                .senders(names(message.senders()))
                .attributes(attributes(message.attributes()))
                .signals(message.signals().stream().map(this::signal).toList())
                .build();
    }

    private Signal signal(Signal signal) {
        return signal.with()
                .receivers(names(signal.receivers()))
                .attributes(attributes(signal.attributes()))
                .build();
    }

    private EnvironmentVariable variable(EnvironmentVariable variable) {
        return variable.with()
                .accessNodes(names(variable.accessNodes()))
                .attributes(attributes(variable.attributes()))
                .build();
    }

    private List<String> names(List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.ofNullable(name.equals(from) ? to : name))
                .distinct()
                .toList();
    }

    private List<Attribute> attributes(List<Attribute> attributes) {
        return attributes.stream()
                .flatMap(attribute -> from.equals(attribute.node())
                        ? Stream.ofNullable(to).map(node -> new Attribute(attribute.name(), attribute.value(), node))
                        : Stream.of(attribute))
                .toList();
    }
}
