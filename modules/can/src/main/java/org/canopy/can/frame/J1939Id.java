package org.canopy.can.frame;

import java.io.Serializable;
import org.canopy.can.network.CanId;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a 29-bit id.
 *
 * @param destination null for a group that goes to everyone
 */
public record J1939Id(
        int priority, int pgn, int source, @Nullable Integer destination) implements Serializable {
    private static final int FIRST_BROADCAST_FORMAT = 240;

    public static J1939Id of(CanId id) {
        int value = id.value();
        int group = (value >> 8) & 0x3FFFF;
        boolean addressed = ((group >> 8) & 0xFF) < FIRST_BROADCAST_FORMAT;
        return new J1939Id(
                (value >> 26) & 7, addressed ? group & ~0xFF : group, value & 0xFF, addressed ? group & 0xFF : null);
    }
}
