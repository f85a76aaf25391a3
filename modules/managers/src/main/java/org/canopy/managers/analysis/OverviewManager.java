package org.canopy.managers.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.dao.capacity.Errand;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.BusOverview;
import org.canopy.dto.analysis.FindingCounts;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.capacity.Results;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.CompareManager;
import org.canopy.managers.history.SnapshotManager;

/** Answers the first questions about a bus. */
@Gate
@ApplicationScoped
public class OverviewManager {
    private final Results<Long, BusOverview> overviews = Results.ofSmall();
    private final Results<Long, Set<String>> usedTables = Results.ofSmall();

    @Inject
    Managers managers;

    @Inject
    SnapshotManager snapshots;

    @Inject
    CompareManager comparisons;

    @Inject
    FindingManager findings;

    @Inject
    Revisions revisions;

    public BusOverview of(WorkContext context, long busId) {
        BusDto bus = managers.of(BusDto.class).get(context.at(Place.COMPANY), busId);
        Optional<BusTypeDto> type = Optional.ofNullable(bus.busTypeId())
                .flatMap(id -> managers.of(BusTypeDto.class).find(context, id));
        // A change on another bus of its vehicle can change these.
        FindingCounts found = findings.count(context, busId);
        return overviews.of(
                busId,
                List.of(revisions.lastOfBus(busId), type, found),
                () -> read(context.at(bus.place()), busId, found));
    }

    /** The names of the tables that have a record on the context's bus. */
    public Set<String> tablesInUse(WorkContext context) {
        context.actor().require(Right.READ_SITE, context.place());
        long busId = requireNonNull(context.place().busId());
        return usedTables.of(
                busId,
                revisions.lastOfBus(busId),
                () -> managers.all().stream()
                        .filter(table -> table.type().isBusContent() && table.count(context, Filter.everything()) > 0)
                        .map(table -> table.type().name())
                        .collect(toSet()));
    }

    private BusOverview read(WorkContext context, long busId, FindingCounts found) {

        Optional<ReleaseDto> release = managers
                .of(ReleaseDto.class)
                .page(
                        context,
                        Query.of(Filter.everything(), new Sort("id", true)).page(0, 1))
                .items()
                .stream()
                .findFirst();
        Optional<Comparison> since = release.map(last -> Errand.briefly(() -> comparisons.compare(
                context,
                new Comparand.Bus(busId, Moment.ofRelease(last.id())),
                new Comparand.Bus(busId, Moment.NOW),
                null)));
        Snapshot now = snapshots.of(context, busId, Moment.NOW);
        return new BusOverview(
                now.all(RecordType.of(NodeDto.class)).size(),
                now.all(RecordType.of(MessageDto.class)).size(),
                now.all(RecordType.of(SignalDto.class)).size(),
                BusLoad.of(now),
                found,
                release.orElse(null),
                since.map(changed -> changed.differences().size()).orElse(0),
                since.map(changed -> (int) changed.breaking()).orElse(0));
    }
}
