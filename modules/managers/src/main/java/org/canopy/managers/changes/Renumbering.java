package org.canopy.managers.changes;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** Gives some records other ids, also in the references to them. */
public final class Renumbering {

    private final Map<String, Map<Long, Long>> byTable = new TreeMap<>();

    public Renumbering() {}

    /** By the names of tables, the old ids with the new. */
    public Renumbering(Map<String, Map<Long, Long>> byTable) {
        byTable.forEach((table, ids) -> this.byTable.put(table, new HashMap<>(ids)));
    }

    public Map<String, Map<Long, Long>> byTable() {
        return Collections.unmodifiableMap(byTable);
    }

    public void put(RecordKey record, long newId) {
        put(record.type().name(), record.id(), newId);
    }

    public void putAll(Renumbering others) {
        others.byTable.forEach((table, ids) -> ids.forEach((old, id) -> put(table, old, id)));
    }

    public boolean has(RecordKey record) {
        return byTable.getOrDefault(record.type().name(), Map.of()).containsKey(record.id());
    }

    public long of(String table, long id) {
        return byTable.getOrDefault(table, Map.of()).getOrDefault(id, id);
    }

    public Dto of(Dto record) {
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        return type.build(
                field -> field.name().equals("id") ? (Object) of(type.name(), record.id()) : valueOf(field, record));
    }

    public Renumbering inverse() {
        return inverse(id -> id);
    }

    /** For new ids that were temporary. A record whose old one was temporary has nothing to go back to. */
    public Renumbering inverse(LongUnaryOperator storedIds) {
        Renumbering inverse = new Renumbering();
        byTable.forEach((table, ids) -> ids.forEach((old, id) -> {
            if (!ChangeSet.isTemporary(old)) {
                inverse.put(table, storedIds.applyAsLong(id), old);
            }
        }));
        return inverse;
    }

    private void put(String table, long old, long id) {
        byTable.computeIfAbsent(table, first -> new HashMap<>()).put(old, id);
    }

    private @Nullable Object valueOf(Field field, Dto record) {
        Object value = field.valueIn(record);
        if (field.kind() == Kind.REFERENCES) {
            return field.idsIn(record).stream()
                    .map(id -> of(field.target().name(), id))
                    .toList();
        }
        return field.kind() == Kind.REFERENCE && value instanceof Long id
                ? (Object) of(field.target().name(), id)
                : value;
    }
}
