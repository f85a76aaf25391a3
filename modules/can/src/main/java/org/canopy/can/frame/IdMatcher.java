package org.canopy.can.frame;

import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.network.CanId;

/**
 * Finds the message that a frame belongs to: by its id, and on a J1939 bus then by its PGN. An id that is too large for a
 * standard frame counts as an extended one, since some tools leave out the flag.
 */
public final class IdMatcher {
    private final Set<CanId> ids;
    private final Map<Integer, List<CanId>> byPgn;

    public IdMatcher(List<CanId> ids, boolean j1939) {
        this.ids = Set.copyOf(ids);
        byPgn = ids.stream()
                .filter(id -> j1939 && onWire(id).extended() && onWire(id).fits())
                .collect(groupingBy(id -> partsOf(id).pgn()));
    }

    /** Among messages of one PGN, that from the same source wins, and then that to the same destination. */
    public Optional<CanId> match(CanId frame) {
        if (ids.contains(frame)) {
            return Optional.of(frame);
        } else if (!frame.extended() || !frame.fits()) {
            return Optional.empty();
        }
        CanId unflagged = new CanId(frame.value(), false);
        if (!unflagged.fits() && ids.contains(unflagged)) {
            return Optional.of(unflagged);
        }
        J1939Id parts = J1939Id.of(frame);
        return byPgn.getOrDefault(parts.pgn(), List.of()).stream()
                .min(Comparator.comparing((CanId id) -> partsOf(id).source() != parts.source())
                        .thenComparing(id -> !Objects.equals(partsOf(id).destination(), parts.destination())));
    }

    private static J1939Id partsOf(CanId id) {
        return J1939Id.of(onWire(id));
    }

    private static CanId onWire(CanId id) {
        return id.fits() ? id : new CanId(id.value(), true);
    }
}
