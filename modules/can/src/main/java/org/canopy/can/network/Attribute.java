package org.canopy.can.network;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A user-defined property of the network, a node, a message, a signal or an environment variable.
 *
 * @param node for a relation attribute, the name of the node that the value holds for
 */
public record Attribute(
        String name, AttributeValue value, @Nullable String node) implements Serializable {

    /** What one of these says that holds for all nodes. */
    public static Optional<AttributeValue> valueOf(String name, List<Attribute> attributes) {
        return attributes.stream().filter(each -> each.is(name)).findFirst().map(Attribute::value);
    }

    /** The others keep their values and their order. Null lets the default hold. */
    public static List<Attribute> with(List<Attribute> attributes, String name, @Nullable AttributeValue value) {
        List<Attribute> changed = new ArrayList<>(attributes);
        if (value == null) {
            changed.removeIf(old -> old.is(name));
        } else if (valueOf(name, attributes).isPresent()) {
            changed.replaceAll(old -> old.is(name) ? new Attribute(name, value, null) : old);
        } else {
            changed.add(new Attribute(name, value, null));
        }
        return inFileOrder(changed);
    }

    /** Relation attributes come last, so that importing an export changes nothing. */
    public static List<Attribute> inFileOrder(List<Attribute> attributes) {
        return attributes.stream()
                .sorted(Comparator.comparing(attribute -> attribute.node() != null))
                .toList();
    }

    private boolean is(String wanted) {
        return name.equals(wanted) && node == null;
    }
}
