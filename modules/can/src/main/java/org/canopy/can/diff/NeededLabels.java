package org.canopy.can.diff;

import java.util.List;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Network;

/** A label that one side has dropped from an enumeration stays if the other has newly used it. */
final class NeededLabels {
    private NeededLabels() {}

    /** The sides count their labels as the merged network does, and may have more after those. */
    static Network keptIn(Network merged, List<Network> sides) {
        List<AttributeDefinition> definitions = merged.definitions().attributeDefinitions();
        return merged.withDefinitions(merged.definitions()
                .withAttributeDefinitions(definitions.stream()
                        .map(definition -> definition.enumeration() ? extended(definition, merged, sides) : definition)
                        .toList()));
    }

    private static AttributeDefinition extended(AttributeDefinition definition, Network merged, List<Network> sides) {
        List<AttributeValue> own = definition.parameters();
        List<List<AttributeValue>> longer = sides.stream()
                .map(side -> labelsOf(definition, side))
                .filter(labels -> labels.size() > own.size()
                        && labels.subList(0, own.size()).equals(own))
                .toList();
        boolean sidesAreSound = !longer.isEmpty()
                && sides.stream()
                        .allMatch(side -> labelsNeeded(definition, side)
                                <= labelsOf(definition, side).size());
        int needed = sidesAreSound ? labelsNeeded(definition, merged) : 0;
        return longer.stream()
                .filter(labels -> needed > own.size() && needed <= labels.size())
                .findFirst()
                .map(labels -> definition.withParameters(labels.subList(0, needed)))
                .orElse(definition);
    }

    private static List<AttributeValue> labelsOf(AttributeDefinition definition, Network network) {
        return network.definitions().attributeDefinitions().stream()
                .filter(other -> other.name().equals(definition.name()) && other.owner() == definition.owner())
                .findFirst()
                .map(AttributeDefinition::parameters)
                .orElse(List.of());
    }

    private static int labelsNeeded(AttributeDefinition definition, Network network) {
        return network.allAttributes()
                .filter(attribute -> attribute.name().equals(definition.name())
                        && attribute.value().text().matches("\\d{1,6}"))
                .mapToInt(attribute -> 1 + Integer.parseInt(attribute.value().text()))
                .max()
                .orElse(0);
    }
}
