package org.canopy.dao.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.canopy.dao.database.Batches;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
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

    private final AuditTrail trail;
    private final AuditTables tables;
    private final Class<?> entity;
    private final RecordType<D> type;

    public Past(AuditTrail trail, AuditTables tables, Class<?> entity, RecordType<D> type) {
        this.trail = trail;
        this.tables = tables;
        this.entity = entity;
        this.type = type;
    }

    /** All records as they were after a revision. For small tables. */
    public List<D> at(long revision) {
        return build(revision, trail.rowsAt(entity, columns(), revision, null, List.of()));
    }

    /** Those whose id, or whose reference, was one of these. */
    public List<D> at(long revision, String field, Collection<Long> ids) {
        return Batches.of(List.copyOf(ids)).stream()
                .flatMap(batch ->
                        build(revision, trail.rowsAt(entity, columns(), revision, type.field(field), batch)).stream())
                .toList();
    }

    public Optional<D> at(long revision, long id) {
        return at(revision, "id", List.of(id)).stream().findFirst();
    }

    /** In the order of ids. */
    public List<Transition<D>> changesIn(long revision) {
        return changesIn(
                revision,
                trail.touches(entity, null, revision).stream()
                        .map(AuditTrail.Touch::id)
                        .toList());
    }

    public List<Transition<D>> changesIn(long revision, List<Long> ids) {
        Map<Long, D> before = byId(at(revision - 1, "id", ids));
        Map<Long, D> after = byId(at(revision, "id", ids));
        return ids.stream()
                .sorted()
                .map(id -> new Transition<>(before.get(id), after.get(id)))
                .filter(step -> !type.changes(step.before(), step.after()).isEmpty())
                .toList();
    }

    /** By revision, the ids of the records that it has touched, of those with this id or reference. */
    public Map<Long, List<Long>> touching(String field, long id) {
        return trail.touches(entity, type.field(field), id).stream()
                .collect(groupingBy(
                        AuditTrail.Touch::revision, Collectors.mapping(AuditTrail.Touch::id, Collectors.toList())));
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

    private List<Field> columns() {
        return type.fields().stream()
                .filter(field -> !isCollection(field) && !field.isSecret())
                .toList();
    }

    /** Envers would read each record's texts and links by themselves. */
    private List<D> build(long revision, List<Object[]> rows) {
        List<Field> columns = columns();
        int idColumn = columns.indexOf(type.field("id"));
        List<Long> ids = rows.stream().map(row -> (Long) row[idColumn]).toList();
        Map<Field, Map<Long, SortedMap<Object, Object>>> collections = type.fields().stream()
                .filter(Past::isCollection)
                .collect(toMap(
                        Function.identity(), field -> tables.entriesAt(entity, field.attribute(), revision, ids)));
        return rows.stream()
                .map(row -> type.build(field -> isCollection(field)
                        ? collection(
                                field,
                                requireNonNull(collections.get(field))
                                        .getOrDefault((Long) row[idColumn], Collections.emptySortedMap()))
                        : field.isSecret() ? "" : single(field, row[columns.indexOf(field)])))
                .sorted(Comparator.comparingLong(Dto::id))
                .toList();
    }

    /** Entities keep as text the choices whose enums they cannot see. */
    private static @Nullable Object single(Field field, @Nullable Object value) {
        return field.kind() == Kind.CHOICE && value instanceof String name
                ? field.choices().stream()
                        .filter(choice -> choice.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                : value;
    }

    private static Object collection(Field field, SortedMap<Object, Object> entries) {
        return field.kind() == Kind.REFERENCES
                ? List.copyOf(entries.values())
                : new Texts(entries.entrySet().stream()
                        .collect(toMap(text -> (String) text.getKey(), text -> (String) text.getValue())));
    }

    private static boolean isCollection(Field field) {
        return field.kind() == Kind.TEXTS || field.kind() == Kind.REFERENCES;
    }

    private Map<Long, D> byId(List<D> records) {
        return records.stream().collect(toMap(Dto::id, Function.identity()));
    }
}
