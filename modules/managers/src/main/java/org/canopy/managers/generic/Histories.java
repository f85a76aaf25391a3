package org.canopy.managers.generic;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.dao.audit.RecordHistory;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** Joins a record's history with those of its parts, to one entry for each revision. */
@ApplicationScoped
class Histories {

    private record Touched(RecordType<? extends Dto> table, Map<Long, List<Long>> idsByRevision) {}

    @Inject
    Controllers controllers;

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
        Page<HistoryEntry> page = new ComputedList<>(
                        RecordType.of(HistoryEntry.class),
                        own.entriesWith(parts.stream()
                                .flatMap(part -> part.idsByRevision().keySet().stream())
                                .collect(toSet())))
                .page(query);
        Set<Long> shown = page.items().stream().map(HistoryEntry::revision).collect(toSet());
        Map<Long, List<Change>> changes = own.changesIn(shown);
        Map<Long, List<ChangedRecord>> ofParts = new HashMap<>();
        for (Touched part : parts) {
            part.idsByRevision().keySet().retainAll(shown);
            collect(part.table(), part.idsByRevision(), ofParts);
        }
        return page.map(entry -> entry.with(
                changes.getOrDefault(entry.revision(), List.of()),
                List.copyOf(ofParts.getOrDefault(entry.revision(), List.of()))));
    }

    private <D extends Dto> void collect(
            RecordType<D> table, Map<Long, List<Long>> idsByRevision, Map<Long, List<ChangedRecord>> byRevision) {
        controllers
                .of(table)
                .past()
                .changesIn(idsByRevision)
                .forEach((revision, changes) -> changes.forEach(change -> byRevision
                        .computeIfAbsent(revision, first -> new ArrayList<>())
                        .add(ChangedRecord.of(table, change.before(), change.after(), ""))));
    }
}
