package org.canopy.dto.analysis;

import java.io.Serializable;

/**
 * How fast and how busy a bus is.
 *
 * @param load the share of its time in the worst case
 */
public record BusCapacity(int bitRate, int dataBitRate, double load) implements Serializable {}
