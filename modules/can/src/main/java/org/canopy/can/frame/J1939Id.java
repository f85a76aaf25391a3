package org.canopy.can.frame;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.Optional;
import org.canopy.can.network.CanId;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a 29-bit id.
 *
 * @param destination null for a group that goes to everyone
 */
public record J1939Id(
        int priority, int pgn, int source, @Nullable Integer destination) implements Serializable {
    public static final int MAX_PGN = 0x3FFFF;
    public static final int EVERYONE = 0xFF;
    public static final int FIRST_BROADCAST_FORMAT = 240;

    public static J1939Id of(CanId id) {
        int value = id.value();
        int group = (value >> 8) & MAX_PGN;
        boolean addressed = isAddressed(group);
        return new J1939Id(
                (value >> 26) & 7, addressed ? group & ~0xFF : group, value & 0xFF, addressed ? group & 0xFF : null);
    }

    /** Empty for a standard id, and for one of more than 29 bits. */
    public static Optional<J1939Id> in(CanId id) {
        return id.extended() && id.fits() ? Optional.of(of(id)) : Optional.empty();
    }

    /** Whether the group has a destination, which takes the place of its last byte. */
    public static boolean isAddressed(int pgn) {
        return ((pgn >> 8) & 0xFF) < FIRST_BROADCAST_FORMAT;
    }

    public CanId toCanId() {
        return new CanId((priority << 26) | ((pgn | requireNonNullElse(destination, 0)) << 8) | source, true);
    }
}
