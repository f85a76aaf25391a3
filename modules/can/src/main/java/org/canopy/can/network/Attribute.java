package org.canopy.can.network;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A user-defined property of the network, a node, a message, a signal or an environment variable.
 *
 * @param node for a relation attribute, the name of the node that the value holds for
 */
public record Attribute(
        String name, AttributeValue value, @Nullable String node) implements Serializable {}
