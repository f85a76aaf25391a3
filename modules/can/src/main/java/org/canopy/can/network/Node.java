package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A participant of the bus.
 *
 * @param shortName what stands for the name in files that carry it as a long name; else null
 */
@RecordBuilder
public record Node(String name, @Nullable String shortName, List<Attribute> attributes, String description)
        implements NodeBuilder.With {
    public Node {
        attributes = List.copyOf(attributes);
    }
}
