package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Names;
import org.canopy.can.network.Node;
import org.canopy.can.network.ValueLabel;
import org.jspecify.annotations.Nullable;

/** Writes what nodes, messages, signals and variables have in common: a long name, a comment, attributes and labels. */
final class DetailWriter {
    private final Sections sections;
    private final Map<String, String> nodeIdentifiers = new HashMap<>();
    private final Set<AttributeOwner> kindsWithLongNames = EnumSet.noneOf(AttributeOwner.class);

    DetailWriter(Sections sections, List<Node> nodes) {
        this.sections = sections;
        nodes.forEach(node -> nodeIdentifiers.putIfAbsent(node.name(), identifier(node.name(), node.shortName())));
    }

    static String identifier(String name, @Nullable String shortName) {
        return requireNonNullElse(shortName, name);
    }

    String node(String name) {
        return nodeIdentifiers.computeIfAbsent(name, Syntax::asName);
    }

    String nodes(List<String> names) {
        return names.isEmpty() ? Names.NO_NODE : names.stream().map(this::node).collect(joining(","));
    }

    void longName(Target target, String name, @Nullable String shortName) {
        if (shortName != null) {
            kindsWithLongNames.add(target.kind());
            attribute(target, new Attribute(longNameAttribute(target.kind()), AttributeValue.of(name), null));
        }
    }

    void describe(Target target, String description, List<Attribute> attributes) {
        if (!description.isEmpty()) {
            sections.add(Keyword.CM_, target.toString(), Quotes.quote(description));
        }
        attributes.forEach(attribute -> attribute(target, attribute));
    }

    void labels(Target target, List<ValueLabel> labels) {
        if (!labels.isEmpty()) {
            sections.add(Keyword.VAL_, target.address(), Sections.labels(labels));
        }
    }

    /** For the long names written so far. */
    List<AttributeDefinition> longNameDefinitions() {
        return kindsWithLongNames.stream()
                .map(kind -> new AttributeDefinition(
                        longNameAttribute(kind), kind, "STRING", List.of(), AttributeValue.of("")))
                .toList();
    }

    private void attribute(Target target, Attribute attribute) {
        String name = Quotes.quote(attribute.name());
        String value = Sections.value(attribute.value());
        if (attribute.node() == null) {
            sections.add(Keyword.BA_, name, target.toString(), value);
        } else {
            String other = target.kind() == AttributeOwner.SIGNAL ? target.toString() : target.address();
            sections.add(
                    Keyword.BA_REL_, name, Syntax.word(target.kind().withNode()), node(attribute.node()), other, value);
        }
    }

    private static String longNameAttribute(AttributeOwner kind) {
        return requireNonNull(Target.LONG_NAME_ATTRIBUTES.get(kind));
    }
}
