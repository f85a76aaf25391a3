package org.canopy.dto.analysis;

import org.canopy.dto.exchange.Content;

/** A log that can be read more than once, and need never be in memory. */
public record LogFile(String name, Content content) {}
