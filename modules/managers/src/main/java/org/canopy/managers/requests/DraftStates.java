package org.canopy.managers.requests;

import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.diff.Side;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.managers.changes.Renumbering;
import org.canopy.managers.merge.BusContent;
import org.canopy.managers.merge.BusMerge;
import org.canopy.managers.merge.Judge;

/**
 * The states that a change request is about.
 *
 * @param base the bus as the draft takes it to be
 * @param bus as it is now; for a request that has ended, the base
 * @param origins gives the draft's records the ids of their originals
 */
record DraftStates(Snapshot base, Snapshot bus, Snapshot draft, Renumbering origins) {

    /** The draft as if it were the bus. Its new records keep their ids, which no record of the bus can have. */
    Snapshot proposed() {
        return new Snapshot(draft.records()
                .map(origins::of)
                .map(record -> record instanceof BusDto own ? own.runLike(base.bus()) : record));
    }

    /** The base with the draft's catalog rows, since a change to those is none of the request's. */
    Snapshot before() {
        return new Snapshot(
                Stream.concat(base.records(), draft.records().filter(record -> !BusContent.includes(record))));
    }

    boolean isBehind() {
        return !BusContent.of(bus).isSameAs(BusContent.of(base));
    }

    BusMerge merge(Judge judge, Map<String, Side> choices) {
        return BusMerge.of(judge, base, bus, proposed(), choices);
    }
}
