package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.dao.audit.RecordHistory;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** Joins a record's history with those of its parts, to one entry for each revision. */
@ApplicationScoped
class Histories {

    private record Touched(RecordType<? extends Dto> table, Map<Long, List<Long>> idsByRevision) {}

    @Inject
    Controllers controllers;

    @Inject
    Revisions revisions;

    public Page<HistoryEntry> page(RecordType<?> type, long id, RecordHistory<?> own, Query query) {
        List<Touched> parts = controllers.tables().referrersOf(type).stream()
                .filter(referrer -> referrer.table().owner().equals(Optional.of(referrer.field())))
                .map(referrer -> new Touched(
                        referrer.table(),
                        controllers
                                .of(referrer.table())
                                .past()
                                .touching(referrer.field().name(), id)))
                .toList();
        Set<Long> ofPartsOnly = parts.stream()
                .flatMap(part -> part.idsByRevision().keySet().stream())
                .collect(Collectors.toCollection(HashSet::new));
        own.entries().forEach(entry -> ofPartsOnly.remove(entry.revision()));
        List<HistoryEntry> entries = Stream.concat(
                        own.entries().stream(), revisions.entries(ofPartsOnly, Action.UPDATED).stream())
                .sorted(Comparator.comparingLong(HistoryEntry::revision).reversed())
                .toList();
        return new ComputedList<>(RecordType.of(HistoryEntry.class), entries)
                .page(query)
                .map(entry -> entry.with(
                        own.changesIn(entry.revision()),
                        parts.stream()
                                .flatMap(part -> changesOf(
                                        part.table(),
                                        entry.revision(),
                                        part.idsByRevision().getOrDefault(entry.revision(), List.of())))
                                .toList()));
    }

    private <D extends Dto> Stream<ChangedRecord> changesOf(RecordType<D> table, long revision, List<Long> ids) {
        return controllers.of(table).past().changesIn(revision, ids).stream()
                .map(change -> ChangedRecord.of(table, change.before(), change.after(), ""));
    }
}
