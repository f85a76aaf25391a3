package org.canopy.dto.analysis;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;

/**
 * A bus in its worst case. A load is a share of the bus's time, and above 1 if that does not suffice.
 *
 * @param assumptions what the figures rest on
 */
public record BusTiming(
        int bitRate,
        int dataBitRate,
        double load,
        boolean overloaded,
        List<NodeLoad> nodes,
        List<MessageTiming> messages,
        List<Phrase> assumptions)
        implements Serializable {
    /** The name is empty for the messages without a sender. */
    public record NodeLoad(String name, double load) implements Serializable {}
}
