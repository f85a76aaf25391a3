package org.canopy.can.frame;

import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.network.CanId;

/** Finds the message that a frame belongs to: by its id, and on a J1939 bus then by its PGN. */
public final class IdMatcher {
    private final Set<CanId> ids;
    private final Map<Integer, List<CanId>> byPgn;

    public IdMatcher(List<CanId> ids, boolean j1939) {
        this.ids = Set.copyOf(ids);
        byPgn = ids.stream()
                .filter(id -> j1939 && id.extended() && id.fits())
                .collect(groupingBy(id -> J1939Id.of(id).pgn()));
    }

    /** Among messages of one PGN, that from the same source wins, and then that to the same destination. */
    public Optional<CanId> match(CanId frame) {
        if (ids.contains(frame)) {
            return Optional.of(frame);
        } else if (!frame.extended() || !frame.fits()) {
            return Optional.empty();
        }
        J1939Id parts = J1939Id.of(frame);
        return byPgn.getOrDefault(parts.pgn(), List.of()).stream()
                .min(Comparator.comparing((CanId id) -> J1939Id.of(id).source() != parts.source())
                        .thenComparing(id -> !Objects.equals(J1939Id.of(id).destination(), parts.destination())));
    }
}
