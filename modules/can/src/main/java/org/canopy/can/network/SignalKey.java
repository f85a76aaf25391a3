package org.canopy.can.network;

import java.io.Serializable;

/**
 * Identifies a signal in its message. Real files use a name twice, so the name alone is not enough.
 *
 * @param occurrence how many earlier signals of the message have this name
 */
public record SignalKey(String name, int occurrence) implements Serializable {}
