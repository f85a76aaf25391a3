package org.canopy.can.network;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * An enumeration's values are indexes, so replacing its labels would change what existing values mean. This restates a
 * network in terms of the enumerations that are there already, with its new labels after theirs.
 */
final class EnumerationAlignment {
    private record Key(AttributeOwner owner, String name) {}

    private final Map<Key, List<AttributeValue>> existingLabels = new HashMap<>();
    private final Map<Key, Map<AttributeValue, AttributeValue>> newIndexes = new HashMap<>();

    EnumerationAlignment(Definitions existing) {
        existing.attributeDefinitions().stream()
                .filter(AttributeDefinition::enumeration)
                .forEach(definition ->
                        existingLabels.put(new Key(definition.owner(), definition.name()), definition.parameters()));
    }

    Network applyTo(Network network) {
        Definitions definitions = network.definitions();
        // This comes first, because it finds the new indexes.
        List<AttributeDefinition> aligned =
                definitions.attributeDefinitions().stream().map(this::align).toList();
        return new Network(
                network.description(),
                definitions
                        .with()
                        .attributeDefinitions(aligned)
                        .attributes(restate(AttributeOwner.NETWORK, definitions.attributes()))
                        .environmentVariables(definitions.environmentVariables().stream()
                                .map(variable -> variable.withAttributes(
                                        restate(AttributeOwner.VARIABLE, variable.attributes())))
                                .toList())
                        .build(),
                network.nodes().stream()
                        .map(node -> node.withAttributes(restate(AttributeOwner.NODE, node.attributes())))
                        .toList(),
                network.messages().stream().map(this::restate).toList());
    }

    AttributeDefinition align(AttributeDefinition definition) {
        Key key = new Key(definition.owner(), definition.name());
        List<AttributeValue> existing = existingLabels.getOrDefault(key, List.of());
        List<AttributeValue> own = definition.parameters();
        boolean onlyAppends =
                own.size() >= existing.size() && own.subList(0, existing.size()).equals(existing);
        if (!definition.enumeration() || onlyAppends) {
            return definition;
        }
        List<AttributeValue> labels = new ArrayList<>(existing);
        Map<AttributeValue, Integer> places = new HashMap<>();
        IntStream.range(0, labels.size()).forEach(index -> places.putIfAbsent(labels.get(index), index));
        Map<AttributeValue, AttributeValue> moved = new HashMap<>();
        for (int index = 0; index < own.size(); index++) {
            AttributeValue label = own.get(index);
            if (places.putIfAbsent(label, labels.size()) == null) {
                labels.add(label);
            }
            if (index >= existing.size() || !existing.get(index).equals(label)) {
                moved.put(number(index), number(requireNonNull(places.get(label))));
            }
        }
        newIndexes.put(key, moved);
        return definition.withParameters(labels);
    }

    private Message restate(Message message) {
        return message.withAttributes(restate(AttributeOwner.MESSAGE, message.attributes()))
                .withSignals(message.signals().stream()
                        .map(signal -> signal.withAttributes(restate(AttributeOwner.SIGNAL, signal.attributes())))
                        .toList());
    }

    List<Attribute> restate(AttributeOwner kind, List<Attribute> attributes) {
        return attributes.stream()
                .map(attribute -> {
                    Key key = new Key(attribute.node() == null ? kind : kind.withNode(), attribute.name());
                    AttributeValue value =
                            newIndexes.getOrDefault(key, Map.of()).getOrDefault(attribute.value(), attribute.value());
                    return new Attribute(attribute.name(), value, attribute.node());
                })
                .toList();
    }

    private static AttributeValue number(int index) {
        return AttributeValue.of(BigDecimal.valueOf(index));
    }
}
