package org.canopy.dao.network;

import java.util.Map;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Network;

/** A bus's network with the ids of its rows. */
public record StoredNetwork(Network network, Map<CanId, StoredMessage> messages) {}
