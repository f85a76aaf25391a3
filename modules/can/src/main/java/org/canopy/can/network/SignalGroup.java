package org.canopy.can.network;

/** Signals of one message that change together. The members name the group, so it survives their renaming. */
public record SignalGroup(String name, int repetitions) {}
