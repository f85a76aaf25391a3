package org.canopy.managers.changes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.network.Positions;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.InMemory;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * The records that one action creates, updates and deletes, and the state that it is made against. Read as {@link
 * Records}, it gives the state that the action would leave. It checks nothing and stores nothing.
 */
public final class ChangeSet implements Records {
    /** Above every stored id, so that new records sort after stored ones, in the order of their creation. */
    private static final long FIRST_TEMPORARY_ID = 1L << 62;

    /** The record and field that someone changed, for a change that only follows from that. */
    public record Cause(RecordKey record, String field) {}

    private final Tables tables;
    private final Records before;
    private final Map<RecordType<? extends Dto>, ChangedRows<? extends Dto>> byTable = new LinkedHashMap<>();
    private final Map<RecordKey, Cause> causes = new HashMap<>();
    private List<RowChange<? extends Dto>> recent = new ArrayList<>();
    private long nextId;
    private long edits;

    /** The state may be that which another set would leave. */
    public ChangeSet(Tables tables, Records before) {
        this.tables = tables;
        this.before = before;
        nextId = before instanceof ChangeSet earlier ? earlier.nextId : FIRST_TEMPORARY_ID;
    }

    public static boolean isTemporary(long id) {
        return id >= FIRST_TEMPORARY_ID;
    }

    public Tables tables() {
        return tables;
    }

    public Records before() {
        return before;
    }

    /** Grows with each change to the set. */
    public long edits() {
        return edits;
    }

    /** For a new record, which gets its real id when it is stored. */
    public long temporaryId() {
        return nextId++;
    }

    /** Fields that are left out have their initial values. A node, message or signal comes last among its kind. */
    public <D extends Dto> D create(RecordType<D> type, Values values) {
        D created = draft(type, values);
        put(created);
        return created;
    }

    /** A new record, which has yet to be {@link #put}. */
    public <D extends Dto> D draft(RecordType<D> type, Values values) {
        long id = temporaryId();
        return type.build(field -> switch (field.name()) {
            case "id" -> id;
            case "version" -> 0;
            default ->
                values.get(field.name()) == null && isPosition(field)
                        ? (Object) Positions.LAST
                        : values.has(field.name()) ? values.get(field.name()) : field.initial();
        });
    }

    /** Creates the record, updates it, or brings it back under its id. Its version does not matter. */
    public void put(Dto record) {
        change(RecordType.of(record.getClass()), record.id(), record, null);
    }

    public void put(Dto record, Cause cause) {
        change(RecordType.of(record.getClass()), record.id(), record, cause);
    }

    public void delete(Dto record) {
        change(RecordType.of(record.getClass()), record.id(), null, null);
    }

    public void delete(Dto record, Cause cause) {
        change(RecordType.of(record.getClass()), record.id(), null, cause);
    }

    /** Takes back the changes to these records, and all that followed from them. */
    public void withdraw(Set<RecordKey> records) {
        Set<RecordKey> all = new HashSet<>(records);
        causes.forEach((follower, cause) -> {
            if (records.contains(cause.record())) {
                all.add(follower);
            }
        });
        all.forEach(key -> rows(key.type()).remove(key.id()));
        causes.keySet().removeAll(all);
        edits++;
    }

    /** The single steps since the last call, each from the state just before it. Nothing has followed from them yet. */
    public List<RowChange<? extends Dto>> takeRecent() {
        List<RowChange<? extends Dto>> taken = recent;
        recent = new ArrayList<>();
        return taken;
    }

    /** For a source that has stated the whole end state, so that nothing is to follow. */
    public void markComplete() {
        recent.clear();
    }

    /** Table by table, in the order in which they were first changed. */
    public Stream<RowChange<? extends Dto>> changes() {
        return List.copyOf(byTable.values()).stream().flatMap(rows -> rows.all().stream());
    }

    public <D extends Dto> List<RowChange<D>> changes(RecordType<D> type) {
        return byTable.containsKey(type) ? List.copyOf(rows(type).all()) : List.of();
    }

    public <D extends Dto> List<RowChange<D>> changes(Class<D> table) {
        return changes(RecordType.of(table));
    }

    /** Each comes after those that it refers to. */
    public List<RecordType<? extends Dto>> changedTables() {
        return tables.all().stream()
                .filter(type -> byTable.containsKey(type) && !rows(type).all().isEmpty())
                .toList();
    }

    public <D extends Dto> Optional<RowChange<D>> changeOf(RecordType<D> type, long id) {
        return byTable.containsKey(type) ? Optional.ofNullable(rows(type).get(id)) : Optional.empty();
    }

    public boolean changes(RecordKey record) {
        return changeOf(record.type(), record.id()).isPresent();
    }

    /** Empty for a change that was asked for. */
    public Optional<Cause> causeOf(RecordKey record) {
        return Optional.ofNullable(causes.get(record));
    }

    /** As it will be, or as it last was. */
    public <D extends Dto> Optional<D> findEver(RecordType<D> type, long id) {
        return changeOf(type, id).map(RowChange::record).or(() -> before.find(type, id));
    }

    @Override
    public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
        Optional<RowChange<D>> change = changeOf(type, id);
        return change.isPresent() ? change.map(RowChange::after) : before.find(type, id);
    }

    /** A path through a reference reads the old state for records that the set leaves alone. */
    @Override
    public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
        return Stream.concat(
                        before.all(type, filter).stream().filter(record -> isUnchanged(type, record.id())),
                        changedMatches(type, filter))
                .sorted(Comparator.comparingLong(Dto::id))
                .toList();
    }

    @Override
    public Set<Long> ids(RecordType<? extends Dto> type, Filter filter) {
        return Stream.concat(
                        before.ids(type, filter).stream().filter(id -> isUnchanged(type, id)),
                        changedMatches(type, filter).map(Dto::id))
                .collect(toSet());
    }

    @Override
    public <D extends Dto> List<Values> keys(RecordType<D> type, Filter filter) {
        return Stream.concat(
                        before.keys(type, filter).stream()
                                .filter(key -> isUnchanged(type, (Long) requireNonNull(key.get("id")))),
                        changedMatches(type, filter).map(type::keysOf))
                .toList();
    }

    private <D extends Dto> void change(RecordType<D> type, long id, @Nullable Dto wanted, @Nullable Cause cause) {
        RowChange<D> earlier = changeOf(type, id).orElse(null);
        D stored = earlier != null ? earlier.before() : before.find(type, id).orElse(null);
        D present = earlier != null ? earlier.after() : stored;
        D after = type.javaType().cast(wanted);
        if (stored != null && after != null && after.version() != stored.version()) {
            after = type.with(after, "version", stored.version());
        }
        if (Objects.equals(present, after)) {
            return;
        }
        edits++;
        RowChange<D> change = new RowChange<>(type, stored, after);
        recent.add(earlier == null ? change : new RowChange<>(type, present, after));
        if (Objects.equals(stored, after)) {
            rows(type).remove(id);
        } else {
            rows(type).put(change);
        }
        if (cause == null || Objects.equals(stored, after)) {
            causes.remove(new RecordKey(type, id));
        } else if (earlier == null || after == null) {
            causes.put(new RecordKey(type, id), causes.getOrDefault(cause.record(), cause));
        }
    }

    private boolean isUnchanged(RecordType<? extends Dto> type, long id) {
        return changeOf(type, id).isEmpty();
    }

    private static boolean isPosition(Field field) {
        return field.name().equals("position") && field.access() == Access.Mode.READ_ONLY;
    }

    private <D extends Dto> Stream<D> changedMatches(RecordType<D> type, Filter filter) {
        return byTable.containsKey(type)
                ? rows(type).candidates(type, filter).filter(new InMemory(this, LanguageChoice.ANY).test(type, filter))
                : Stream.empty();
    }

    @SuppressWarnings("unchecked") // Each is filed under its own type.
    private <D extends Dto> ChangedRows<D> rows(RecordType<D> type) {
        return (ChangedRows<D>) byTable.computeIfAbsent(type, first -> new ChangedRows<D>());
    }
}
