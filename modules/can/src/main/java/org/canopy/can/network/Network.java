package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;

/** Everything that travels on one bus, with its texts in one language. */
@RecordBuilder
public record Network(String description, Definitions definitions, List<Node> nodes, List<Message> messages)
        implements NetworkBuilder.With {
    public Network {
        nodes = List.copyOf(nodes);
        messages = List.copyOf(messages);
    }
}
