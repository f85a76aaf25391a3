package org.canopy.dao.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.dao.audit.AuditTrail.Touch;
import org.canopy.dao.capacity.Errand;
import org.canopy.dao.capacity.Footprint;
import org.canopy.dao.database.Batches;
import org.canopy.dao.database.RecordColumns;
import org.canopy.dto.history.Action;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** A table's history, read for many records at once. */
public final class Past<D extends Dto> {

    /** A new record has no {@code before}, a deleted one no {@code after}. */
    public record Transition<D extends Dto>(
            @Nullable D before, @Nullable D after) {

        public D record() {
            return requireNonNull(after == null ? before : after);
        }
    }

    /** How many records a revision has touched on a bus. */
    public record Count(long revision, long busId, boolean deleted, long records) {}

    private record Step(@Nullable Touch previous, Touch touch) {}

    private final AuditTrail trail;
    private final AuditTables tables;
    private final Class<?> entity;
    private final RecordType<D> type;
    private final RecordColumns<D> columns;

    public Past(AuditTrail trail, AuditTables tables, Class<?> entity, RecordType<D> type, RecordColumns<D> columns) {
        this.trail = trail;
        this.tables = tables;
        this.entity = entity;
        this.type = type;
        this.columns = columns;
    }

    /** Empty if there never was such a record. */
    public Optional<RecordHistory<D>> of(long id) {
        List<Touch> touches = touches("id", List.of(id), Long.MAX_VALUE);
        return touches.isEmpty() ? Optional.empty() : Optional.of(new RecordHistory<>(this, trail, type, touches));
    }

    /** All records as they were after a revision. For small tables. */
    public List<D> at(long revision) {
        return lastOf(trail.touches(entity, null, List.of(), revision));
    }

    /** Those whose id, or whose reference, was one of these. */
    public List<D> at(long revision, String field, Collection<Long> ids) {
        if (field.equals("id")) {
            return Batches.of(ids.stream().sorted().distinct().toList()).stream()
                    .flatMap(batch -> lastOf(touches("id", batch, revision)).stream())
                    .toList();
        }
        Set<Long> wanted = Set.copyOf(ids);
        // Some of those that once had the reference may have been moved since.
        return at(
                        revision,
                        "id",
                        touches(field, List.copyOf(wanted), revision).stream()
                                .map(Touch::id)
                                .toList())
                .stream()
                .filter(record -> type.field(field).idsIn(record).stream().anyMatch(wanted::contains))
                .toList();
    }

    public Optional<D> at(long revision, long id) {
        return at(revision, "id", List.of(id)).stream().findFirst();
    }

    /** Of deleted records too. */
    public List<D> lastStates(List<Long> ids) {
        return lastOf(touches("id", ids, Long.MAX_VALUE).stream()
                .filter(touch -> touch.action() != Action.DELETED)
                .toList());
    }

    /** In the order of ids. */
    public List<Transition<D>> changesIn(long revision) {
        return changesIn(
                revision,
                trail.touchesIn(entity, revision).stream().map(Touch::id).toList());
    }

    public List<Transition<D>> changesIn(long revision, List<Long> ids) {
        return changesIn(Map.of(revision, ids)).getOrDefault(revision, List.of());
    }

    /** What each of these revisions did to these records. The statements do not grow with the revisions. */
    public Map<Long, List<Transition<D>>> changesIn(Map<Long, List<Long>> idsByRevision) {
        Map<Long, List<Transition<D>>> changes = new HashMap<>();
        Map<Long, Set<Long>> wanted = new HashMap<>();
        idsByRevision.forEach((revision, ids) -> wanted.put(revision, Set.copyOf(ids)));
        for (List<Long> ids : Batches.of(wanted.values().stream()
                .flatMap(Set::stream)
                .sorted()
                .distinct()
                .toList())) {
            List<Step> steps = stepsOf(touches("id", ids, Collections.max(wanted.keySet()))).stream()
                    .filter(step -> wanted.getOrDefault(step.touch().revision(), Set.of())
                            .contains(step.touch().id()))
                    .toList();
            Map<Touch, D> states = states(steps.stream()
                    .flatMap(step -> Stream.concat(Stream.ofNullable(step.previous()), Stream.of(step.touch())))
                    .toList());
            for (Step step : steps) {
                Transition<D> change = new Transition<>(states.get(step.previous()), states.get(step.touch()));
                if (!type.changes(change.before(), change.after()).isEmpty()) {
                    changes.computeIfAbsent(step.touch().revision(), first -> new ArrayList<>())
                            .add(change);
                }
            }
        }
        return changes;
    }

    /** By revision, the ids of the records that it has touched, of those with this id or reference. */
    public Map<Long, List<Long>> touching(String field, long id) {
        return touches(field, List.of(id), Long.MAX_VALUE).stream()
                .collect(groupingBy(Touch::revision, Collectors.mapping(Touch::id, Collectors.toList())));
    }

    /** For a table on a bus: how many records were ever created there. */
    public long countEverOn(long busId) {
        return tables.countEverOn(entity, busId);
    }

    /** For a table on a bus. */
    public List<Count> countsIn(List<Long> revisions) {
        return tables.counts(entity, revisions);
    }

    public int highestVersionOf(List<Long> ids) {
        return Batches.of(ids).stream()
                .mapToInt(batch -> tables.highestVersion(entity, batch))
                .max()
                .orElse(0);
    }

    /** The record after each of these history rows. A deletion leaves none. */
    Map<Touch, D> states(List<Touch> touches) {
        Map<Touch, D> states = new HashMap<>();
        for (List<Touch> batch : Batches.of(touches.stream()
                .filter(touch -> touch.action() != Action.DELETED)
                .distinct()
                .toList())) {
            Map<List<Object>, Object[]> rows = new HashMap<>();
            trail.values(entity, columns.single(), batch)
                    .forEach(row -> rows.put(List.of(columns.idIn(row), row[row.length - 1]), row));
            List<Long> ids = batch.stream().map(Touch::id).distinct().toList();
            long last = batch.stream().mapToLong(Touch::revision).max().orElseThrow();
            Map<Field, Map<Long, List<AuditTables.Entry>>> entries = columns.collections().stream()
                    .collect(toMap(
                            Function.identity(), field -> tables.entriesUpTo(entity, field.attribute(), last, ids)));
            for (Touch touch : batch) {
                states.put(
                        touch,
                        columns.build(
                                requireNonNull(rows.get(List.<Object>of(touch.id(), touch.revision()))),
                                field -> replay(
                                        requireNonNull(entries.get(field)).getOrDefault(touch.id(), List.of()),
                                        touch.revision())));
            }
            Errand.use(batch.stream()
                    .map(states::get)
                    .mapToLong(Footprint::ofRecord)
                    .sum());
        }
        return states;
    }

    private List<Touch> touches(String field, List<Long> values, long upTo) {
        return Batches.of(values).stream()
                .flatMap(batch -> trail.touches(entity, type.field(field), batch, upTo).stream())
                .toList();
    }

    /** In the order of ids. Chosen here, because a database would look for the last row again for each row. */
    private List<D> lastOf(List<Touch> touches) {
        Map<Long, Touch> last = touches.stream()
                .collect(toMap(
                        Touch::id,
                        Function.identity(),
                        BinaryOperator.maxBy(Comparator.comparingLong(Touch::revision))));
        return states(List.copyOf(last.values())).values().stream()
                .sorted(Comparator.comparingLong(Dto::id))
                .toList();
    }

    /** In the order of ids, and then of revisions. */
    private static List<Step> stepsOf(List<Touch> touches) {
        Map<Long, Touch> last = new HashMap<>();
        List<Step> steps = new ArrayList<>();
        touches.stream()
                .sorted(Comparator.comparingLong(Touch::id).thenComparingLong(Touch::revision))
                .forEachOrdered(touch -> steps.add(new Step(last.put(touch.id(), touch), touch)));
        return steps;
    }

    private static SortedMap<Object, Object> replay(List<AuditTables.Entry> history, long revision) {
        SortedMap<Object, Object> entries = new TreeMap<>();
        for (AuditTables.Entry entry : history) {
            if (entry.revision() > revision) {
                break;
            } else if (entry.removed()) {
                entries.remove(entry.index(), entry.value());
            } else {
                entries.put(entry.index(), entry.value());
            }
        }
        return entries;
    }
}
