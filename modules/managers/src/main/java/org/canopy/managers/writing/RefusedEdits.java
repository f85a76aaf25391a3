package org.canopy.managers.writing;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.canopy.dao.capacity.Footprint;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.vehicles.VehiclePart;
import org.canopy.managers.capacity.Results;
import org.canopy.managers.changes.RowChange;

/** Keeps for a while what protected buses have refused, so that its author can carry it into a change request. */
@ApplicationScoped
public class RefusedEdits {

    /** Changes to one bus, and to the catalog rows that they need. */
    public record RefusedEdit(long busId, List<RowChange<? extends Dto>> changes, String reason) {}

    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 20;

    private final Results<UUID, RefusedEdit> kept = new Results<>(
            MOST_BYTES,
            edit -> edit.changes().stream()
                    .flatMap(
                            change -> Stream.of(change.before(), change.after()).filter(Objects::nonNull))
                    .mapToLong(Footprint::ofRecord)
                    .sum());

    /** Empty for one of another user, and once it has made room for others. */
    public Optional<RefusedEdit> find(Actor author, UUID key) {
        return kept.find(key, author.login());
    }

    public void forget(UUID key) {
        kept.forget(key);
    }

    /** Empty unless a request could hold all of it. */
    public Optional<UUID> keep(Write write, long busId) {
        List<RowChange<? extends Dto>> changes = write.changes()
                .changes()
                // What follows in a vehicle does so when the request is applied.
                .filter(change -> write.isAsked(change) || !(change.record() instanceof VehiclePart))
                .toList();
        if (write.context().channel() == Channel.API
                || changes.isEmpty()
                || !changes.stream().allMatch(change -> fits(write, busId, change))) {
            return Optional.empty();
        }
        UUID key = UUID.randomUUID();
        kept.keep(
                key,
                write.context().actor().login(),
                new RefusedEdit(busId, changes, write.context().reason()));
        return find(write.context().actor(), key).map(found -> key);
    }

    private static boolean fits(Write write, long busId, RowChange<? extends Dto> change) {
        Place place = write.placeOf(change.record());
        return place.equals(Place.COMPANY)
                || (Objects.equals(place.busId(), busId)
                        && (change.type().isBusContent()
                                || (change.record() instanceof BusDto && !ReviewGuard.changesSettings(change))));
    }
}
