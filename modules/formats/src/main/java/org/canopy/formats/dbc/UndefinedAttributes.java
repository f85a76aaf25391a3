package org.canopy.formats.dbc;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;

/** Strict tools refuse an attribute that has no definition. This makes one up from the values that are there. */
final class UndefinedAttributes {
    private record Key(AttributeOwner owner, String name) {}

    private final Map<Key, List<AttributeValue>> values = new LinkedHashMap<>();

    private UndefinedAttributes() {}

    /** The network's attribute definitions, followed by the missing ones. */
    static List<AttributeDefinition> definitionsFor(Network network) {
        Definitions definitions = FrameAttributes.definitionsFor(network);
        UndefinedAttributes used = new UndefinedAttributes();
        used.add(AttributeOwner.NETWORK, definitions.attributes());
        network.nodes().forEach(node -> used.add(AttributeOwner.NODE, node.attributes()));
        for (Message message : network.messages()) {
            used.add(AttributeOwner.MESSAGE, message.attributes());
            message.signals().forEach(signal -> used.add(AttributeOwner.SIGNAL, signal.attributes()));
        }
        definitions
                .environmentVariables()
                .forEach(variable -> used.add(AttributeOwner.VARIABLE, variable.attributes()));

        List<AttributeDefinition> all = new ArrayList<>(definitions.attributeDefinitions());
        Set<String> defined = all.stream().map(AttributeDefinition::name).collect(toSet());
        used.values.forEach((key, values) -> {
            if (!defined.contains(key.name())) {
                all.add(define(key, values));
            }
        });
        return all;
    }

    private void add(AttributeOwner kind, List<Attribute> attributes) {
        for (Attribute attribute : attributes) {
            Key key = new Key(attribute.node() == null ? kind : kind.withNode(), attribute.name());
            values.computeIfAbsent(key, unused -> new ArrayList<>()).add(attribute.value());
        }
    }

    private static AttributeDefinition define(Key key, List<AttributeValue> values) {
        if (!values.stream().allMatch(AttributeValue::number)) {
            return new AttributeDefinition(key.name(), key.owner(), "STRING", List.of(), AttributeValue.of(""));
        }
        boolean whole = values.stream().allMatch(value -> new BigDecimal(value.text()).scale() <= 0);
        // A minimum and maximum of zero stand for any value.
        AttributeValue zero = AttributeValue.of(BigDecimal.ZERO);
        return new AttributeDefinition(key.name(), key.owner(), whole ? "INT" : "FLOAT", List.of(zero, zero), zero);
    }
}
