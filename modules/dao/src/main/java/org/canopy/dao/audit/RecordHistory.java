package org.canopy.dao.audit;

import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.canopy.dao.audit.AuditTrail.Touch;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** All that happened to one record. It reads a state only when asked, so use it within the transaction that made it. */
public final class RecordHistory<D extends Dto> {
    private final Past<D> past;
    private final AuditTrail trail;
    private final RecordType<D> type;
    private final List<Touch> newestFirst;

    RecordHistory(Past<D> past, AuditTrail trail, RecordType<D> type, List<Touch> touches) {
        this.past = past;
        this.trail = trail;
        this.type = type;
        newestFirst = touches.stream()
                .sorted(Comparator.comparingLong(Touch::revision).reversed())
                .toList();
    }

    /** The newest first, and without their changes. */
    public List<HistoryEntry> entries() {
        return entriesWith(Set.of());
    }

    /** The same, with further revisions that count as updates of the record. */
    public List<HistoryEntry> entriesWith(Set<Long> further) {
        Map<Long, Action> actions = new HashMap<>();
        further.forEach(revision -> actions.put(revision, Action.UPDATED));
        newestFirst.forEach(touch -> actions.put(touch.revision(), touch.action()));
        return trail.entries(actions).stream()
                .sorted(Comparator.comparingLong(HistoryEntry::revision).reversed())
                .toList();
    }

    /** Of those of the revisions that touched the record. */
    public Map<Long, List<Change>> changesIn(Set<Long> revisions) {
        List<Integer> places = IntStream.range(0, newestFirst.size())
                .filter(place -> revisions.contains(newestFirst.get(place).revision()))
                .boxed()
                .toList();
        Map<Touch, D> states = past.states(places.stream()
                .flatMap(place -> newestFirst.subList(place, Math.min(place + 2, newestFirst.size())).stream())
                .toList());
        return places.stream()
                .collect(toMap(
                        place -> newestFirst.get(place).revision(),
                        place -> type.changes(
                                place + 1 < newestFirst.size() ? states.get(newestFirst.get(place + 1)) : null,
                                states.get(newestFirst.get(place)))));
    }

    /** Empty if the revision did not touch the record. */
    public List<Change> changesIn(long revision) {
        return changesIn(Set.of(revision)).getOrDefault(revision, List.of());
    }

    public HistoryEntry lastEntry() {
        Touch last = newestFirst.get(0);
        return trail.entries(Map.of(last.revision(), last.action())).get(0);
    }

    public boolean endsInDeletion() {
        return newestFirst.get(0).action() == Action.DELETED;
    }

    /** Of a deleted record, the state just before. */
    public D lastState() {
        return asOfVersion(Integer.MAX_VALUE).orElseThrow();
    }

    /** The newest state that is not younger than this version. */
    public Optional<D> asOfVersion(int version) {
        return newestFirst.stream()
                .filter(touch -> touch.action() != Action.DELETED && touch.version() <= version)
                .findFirst()
                .map(touch -> past.states(List.of(touch)).get(touch));
    }
}
