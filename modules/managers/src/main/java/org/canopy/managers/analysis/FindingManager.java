package org.canopy.managers.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.FindingCounts;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.capacity.Results;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.network.BusTypeManager;

/** The findings of a bus as it is now. */
@Gate
@ApplicationScoped
public class FindingManager {
    /** All that the counts depend on. The wording depends on names in the catalogs too. */
    private record State(long revision, Optional<BusTypeDto> type) {}

    private record Asked(long busId, Locale locale) {}

    private static final long BYTES_OF_ONE = 300;

    private final Results<Long, FindingCounts> counts = Results.ofSmall();
    private final Results<Asked, List<FindingDto>> lists =
            new Results<>(Runtime.getRuntime().maxMemory() / 20, all -> all.size() * BYTES_OF_ONE);

    @Inject
    BusManager buses;

    @Inject
    BusTypeManager types;

    @Inject
    SnapshotManager snapshots;

    @Inject
    Revisions revisions;

    /** Errors come first and accepted findings last, unless the query sorts otherwise. */
    public Page<FindingDto> page(WorkContext context, long busId, Query query) {
        return new ComputedList<>(RecordType.of(FindingDto.class), all(context, busId)).page(query);
    }

    public FindingCounts count(WorkContext context, long busId) {
        BusDto bus = buses.get(context.at(Place.COMPANY), busId);
        State state = new State(
                revisions.lastOfBus(busId),
                Optional.ofNullable(bus.busTypeId()).flatMap(id -> types.find(context, id)));
        return counts.of(busId, state, () -> FindingCounts.of(all(context, busId)));
    }

    private List<FindingDto> all(WorkContext context, long busId) {
        buses.get(context.at(Place.COMPANY), busId);
        Asked asked = new Asked(busId, context.locale());
        Object state = revisions.stateOf(busId);
        return lists.of(asked, state, () -> {
            Snapshot bus = snapshots.of(context, busId, Moment.NOW);
            // Another request may have found them while this one waited for memory.
            return lists.find(asked, state).orElseGet(() -> Findings.of(bus, context.locale()));
        });
    }
}
