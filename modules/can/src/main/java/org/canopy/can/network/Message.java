package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame and the signals in it.
 *
 * @param shortName see {@link Node}
 * @param length in bytes
 * @param senders node names, the main sender first
 */
@RecordBuilder
public record Message(
        CanId id,
        String name,
        @Nullable String shortName,
        int length,
        boolean fd,
        @Nullable BigDecimal cycleTimeMs,
        List<String> senders,
        List<SignalGroup> signalGroups,
        List<Attribute> attributes,
        String description,
        List<Signal> signals)
        implements MessageBuilder.With {
    public Message {
        cycleTimeMs = cycleTimeMs == null ? null : Decimals.canonical(cycleTimeMs);
        senders = List.copyOf(senders);
        signalGroups = List.copyOf(signalGroups);
        attributes = List.copyOf(attributes);
        signals = List.copyOf(signals);
    }
}
