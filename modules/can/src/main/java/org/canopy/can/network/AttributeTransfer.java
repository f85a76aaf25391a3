package org.canopy.can.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries attributes from one network into another, whose own definitions and values keep their meaning. */
public final class AttributeTransfer {

    private final EnumerationAlignment alignment;
    private final Set<List<Object>> needed = new HashSet<>();
    private final Definitions target;
    private final List<AttributeDefinition> aligned;

    public AttributeTransfer(Definitions source, Definitions target) {
        this.target = target;
        alignment = new EnumerationAlignment(target);
        aligned = source.attributeDefinitions().stream().map(alignment::align).toList();
    }

    /**
     * The attributes as the target has to state them.
     *
     * @param nodeNames the target's name for each node that it has or gets; relations to other nodes are dropped
     */
    public List<Attribute> carry(AttributeOwner kind, List<Attribute> attributes, Map<String, String> nodeNames) {
        List<Attribute> carried = new ArrayList<>();
        for (Attribute attribute : alignment.restate(kind, attributes)) {
            String node = attribute.node();
            if (node == null || nodeNames.containsKey(node)) {
                needed.add(List.of(node == null ? kind : kind.withNode(), attribute.name()));
                carried.add(
                        new Attribute(attribute.name(), attribute.value(), node == null ? null : nodeNames.get(node)));
            }
        }
        return carried;
    }

    /** The target's definitions, with what the carried attributes need: new definitions, and new labels after the old. */
    public Definitions definitions() {
        Map<List<Object>, AttributeDefinition> all = new LinkedHashMap<>();
        target.attributeDefinitions().forEach(definition -> all.put(keyOf(definition), definition));
        for (AttributeDefinition definition : aligned) {
            if (needed.contains(keyOf(definition))) {
                all.merge(
                        keyOf(definition),
                        definition,
                        (own, added) -> own.enumeration() && added.enumeration()
                                ? own.withParameters(added.parameters())
                                : own);
            }
        }
        return needed.isEmpty() ? target : target.withAttributeDefinitions(List.copyOf(all.values()));
    }

    private static List<Object> keyOf(AttributeDefinition definition) {
        return List.of(definition.owner(), definition.name());
    }
}
