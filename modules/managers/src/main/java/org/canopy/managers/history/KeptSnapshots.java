package org.canopy.managers.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canopy.dao.capacity.Errand;
import org.canopy.dao.capacity.Footprint;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.ReleaseController;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.capacity.Results;

/** Reads each state of a bus once, for as long as there is room to keep it. It checks no rights. */
@ApplicationScoped
public class KeptSnapshots {
    /** A snapshot alone takes this part of the memory that work on it needs. */
    private static final int PART_OF_WORK = 3;

    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 15;

    /** The hash is that of a frozen copy. */
    private record Key(long busId, Moment moment, String hash) {
        Key(long busId, Moment moment) {
            this(busId, moment, "");
        }
    }

    private record Sized(Snapshot snapshot, long footprint) {}

    /** The largest bus is kept too, at the cost of all others, since each save on a page looks into its release. */
    private final Results<Key, Sized> kept =
            new Results<>(MOST_BYTES, sized -> Math.min(sized.footprint() / PART_OF_WORK, MOST_BYTES));

    @Inject
    Snapshots snapshots;

    @Inject
    ReleaseController releases;

    @Inject
    Controllers controllers;

    @Inject
    Revisions revisions;

    /** The transaction must read one state, and have written nothing. */
    public Snapshot now(long busId) {
        return read(new Key(busId, Moment.NOW), revisions.stateOf(busId), () -> Optional.of(snapshots.now(busId)))
                .orElseThrow();
    }

    /** Empty if the bus did not exist then. Even the past can change: a long write gets its number before it commits. */
    public Optional<Snapshot> at(long busId, long revision) {
        return read(
                new Key(busId, Moment.after(revision)), revisions.stateOf(busId), () -> snapshots.at(busId, revision));
    }

    /** The caller looks at a few records only, and so needs no share of memory for all. */
    public Snapshot toLookInto(ReleaseDto release) {
        return kept.find(keyOf(release.busId(), release.hash()), release.hash())
                .map(Sized::snapshot)
                .orElseGet(() -> of(release));
    }

    public Snapshot of(ReleaseDto release) {
        return frozen(release.busId(), release.hash());
    }

    public Snapshot frozen(long busId, String hash) {
        return read(keyOf(busId, hash), hash, () -> Optional.of(releases.thaw(hash)))
                .orElseThrow();
    }

    private Optional<Snapshot> read(Key key, Object state, Supplier<Optional<Snapshot>> reading) {
        Optional<Sized> found = kept.find(key, state).or(() -> {
            Errand.expect(Footprint.USUAL_RECORD * roughSizeOf(key));
            // Another request may have read it while this one waited for memory.
            return kept.find(key, state)
                    .or(() -> Errand.briefly(reading).map(read -> kept.keep(key, state, sized(read))));
        });
        found.ifPresent(sized -> Errand.use(sized.footprint()));
        return found.map(Sized::snapshot);
    }

    private long roughSizeOf(Key key) {
        return Stream.of(MessageDto.class, SignalDto.class)
                .map(table -> controllers.of(RecordType.of(table)))
                .mapToLong(table -> key.moment().equals(Moment.NOW)
                        ? table.count(Filter.equal("busId", key.busId()))
                        : table.past().countEverOn(key.busId()))
                .sum();
    }

    private static Key keyOf(long busId, String hash) {
        return new Key(busId, Moment.ofRelease(0), hash);
    }

    private static Sized sized(Snapshot snapshot) {
        return new Sized(
                snapshot, snapshot.records().mapToLong(Footprint::ofRecord).sum());
    }
}
