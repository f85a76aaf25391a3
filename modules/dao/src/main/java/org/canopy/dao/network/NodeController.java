package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.network.NodeDto;
import org.canopy.entities.network.NodeEntity;

@ApplicationScoped
public class NodeController extends NetworkPartController<NodeEntity, NodeDto> {
    public NodeController() {
        super(NodeEntity.class, NodeDto.class, "busId");
    }
}
