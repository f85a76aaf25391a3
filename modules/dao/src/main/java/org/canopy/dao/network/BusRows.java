package org.canopy.dao.network;

import java.util.List;
import java.util.Map;
import org.canopy.entities.network.BusEntity;
import org.canopy.entities.network.MessageEntity;
import org.canopy.entities.network.NodeEntity;
import org.canopy.entities.network.SignalEntity;

/** The rows of one bus, each kind in its order. */
record BusRows(
        BusEntity bus,
        List<NodeEntity> nodes,
        List<MessageEntity> messages,
        Map<Long, List<SignalEntity>> signalsByMessage) {
    List<SignalEntity> signalsOf(MessageEntity message) {
        return signalsByMessage.getOrDefault(message.getId(), List.of());
    }

    boolean isEmpty() {
        return nodes.isEmpty() && messages.isEmpty() && bus.getDescription().isEmpty();
    }
}
