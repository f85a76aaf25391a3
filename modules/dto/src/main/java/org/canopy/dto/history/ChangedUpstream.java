package org.canopy.dto.history;

import java.util.List;

/** The event of a save on a page that changes the meaning of signals which gateways forward. */
public record ChangedUpstream(String signals, List<Receiver> receivers) {}
