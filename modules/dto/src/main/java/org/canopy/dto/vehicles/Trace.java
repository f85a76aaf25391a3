package org.canopy.dto.vehicles;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways that a signal takes through one vehicle.
 *
 * @param complete false if there are more than are listed
 * @param outOfLine whether a target behind this signal differs from its source
 */
public record Trace(long vehicleId, String vehicle, List<Way> ways, boolean complete, boolean outOfLine)
        implements Serializable {

    /**
     * From the first sender to the receivers on one bus.
     *
     * @param ageMs of the value on arrival, in the worst case; null if a leg has no cycle or no bounded response time
     */
    public record Way(
            List<Leg> legs, List<Party> receivers, @Nullable Double ageMs) implements Serializable {}

    /**
     * The signal on one bus.
     *
     * @param routeId that by which it came; null on the first bus
     * @param differs whether it means something else than on the bus before, without being converted
     */
    public record Leg(
            List<Party> senders,
            long busId,
            String bus,
            long messageId,
            String message,
            long signalId,
            String signal,
            @Nullable Double cycleTimeMs,
            @Nullable Double responseMs,
            @Nullable Long routeId,
            boolean converting,
            boolean differs)
            implements Serializable {}

    public record Party(long nodeId, String name) implements Serializable {}
}
