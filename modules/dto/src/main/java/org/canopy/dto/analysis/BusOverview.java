package org.canopy.dto.analysis;

import java.io.Serializable;
import org.canopy.dto.history.ReleaseDto;
import org.jspecify.annotations.Nullable;

/**
 * A bus in a few figures.
 *
 * @param load the share of its time in the worst case; null if no bit rate is known
 * @param release the last one
 * @param changes how many differences there are from that
 * @param breaking how many of those break receivers
 */
public record BusOverview(
        int nodes,
        int messages,
        int signals,
        @Nullable Double load,
        FindingCounts findings,
        @Nullable ReleaseDto release,
        int changes,
        int breaking)
        implements Serializable {}
