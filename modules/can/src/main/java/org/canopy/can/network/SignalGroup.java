package org.canopy.can.network;

import java.io.Serializable;

/** Signals of one message that change together. The members name the group, so it survives their renaming. */
public record SignalGroup(String name, int repetitions) implements Serializable {}
