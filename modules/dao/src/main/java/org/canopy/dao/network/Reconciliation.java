package org.canopy.dao.network;

import java.util.List;
import org.canopy.can.network.Network;
import org.canopy.dto.exchange.RecordChange;

/** What it takes to make a bus equal to a network. */
public record Reconciliation(Network network, List<RecordChange> changes, int unchanged) {}
