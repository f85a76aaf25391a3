package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.canopy.dto.network.NodeDto;

@ApplicationScoped
public class NodeManager extends NetworkPartManager<NodeDto> {

    @Override
    public Set<String> consequential() {
        return Set.of("number");
    }
}
