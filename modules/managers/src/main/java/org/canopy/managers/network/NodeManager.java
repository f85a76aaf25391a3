package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;
import org.canopy.dao.network.NetworkController;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.NodeDto;
import org.jspecify.annotations.Nullable;

/** Relation attributes and environment variables refer to a node by its name, so they follow it. */
@ApplicationScoped
public class NodeManager extends NetworkPartManager<NodeDto> {
    @Inject
    NetworkController networks;

    @Inject
    IdentifierScheme scheme;

    @Override
    public Set<String> consequential() {
        return Set.of("number");
    }

    @Override
    protected NodeDto save(WorkContext context, @Nullable NodeDto before, NodeDto after) {
        NodeDto saved = super.save(context, before, after);
        if (before != null && !before.name().equals(after.name())) {
            networks.rewrite(
                    after.busId(),
                    context.languages(),
                    network -> network.withNodeRenamed(before.name(), after.name()));
        }
        return saved;
    }

    @Override
    protected void follow(WorkContext context, @Nullable NodeDto before, NodeDto after) {
        scheme.followNode(context, before == null ? null : before.number(), after);
    }

    @Override
    protected void remove(WorkContext context, NodeDto node) {
        super.remove(context, node);
        networks.rewrite(node.busId(), context.languages(), network -> network.withoutNode(node.name()));
    }
}
