package org.canopy.can.network;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    /** The name of the pseudo-message in which DBC files keep signals that belong to no frame. */
    public static final String UNPLACED_SIGNALS = "VECTOR__INDEPENDENT_SIG_MSG";

    /** In bytes: what a CAN FD frame can carry. */
    public static final List<Integer> FD_LENGTHS = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64);

    /** In bytes: what a classic frame can carry. */
    public static final int CLASSIC_LENGTH = 8;

    public Message {
        cycleTimeMs = cycleTimeMs == null ? null : Decimals.canonical(cycleTimeMs);
        senders = List.copyOf(senders);
        signalGroups = List.copyOf(signalGroups);
        attributes = List.copyOf(attributes);
        signals = List.copyOf(signals);
    }

    public boolean holdsUnplacedSignals() {
        return name.equals(UNPLACED_SIGNALS);
    }

    /** Whether a frame of so many bytes is this message whole. CAN FD pads to the next length that it has. */
    public boolean travelsIn(int bytes) {
        return bytes == length
                || (length > CLASSIC_LENGTH
                        && FD_LENGTHS.stream()
                                .filter(padded -> padded >= length)
                                .findFirst()
                                .equals(Optional.of(bytes)));
    }

    /** Whether the node sends it, or receives one of its signals. */
    public boolean involves(String node) {
        return senders.contains(node)
                || signals.stream().anyMatch(signal -> signal.receivers().contains(node));
    }

    /** One key for each of {@link #signals}, in the same order. */
    public List<SignalKey> signalKeys() {
        Map<String, Integer> seen = new HashMap<>();
        List<SignalKey> keys = new ArrayList<>(signals.size());
        for (Signal signal : signals) {
            keys.add(new SignalKey(signal.name(), seen.merge(signal.name(), 1, Integer::sum) - 1));
        }
        return keys;
    }
}
