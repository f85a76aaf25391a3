package org.canopy.managers.changes;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** The changes to one table, in the order in which its records were first changed. */
final class ChangedRows<D extends Dto> {
    private final Map<Long, RowChange<D>> byId = new LinkedHashMap<>();

    /** The records that refer to an id, or did so earlier in this set. A field gets its index when it is first asked for. */
    private final Map<Field, Map<Long, Set<Long>>> indexes = new HashMap<>();

    Collection<RowChange<D>> all() {
        return byId.values();
    }

    @Nullable
    RowChange<D> get(long id) {
        return byId.get(id);
    }

    void put(RowChange<D> change) {
        byId.put(change.record().id(), change);
        indexes.forEach((field, index) -> add(index, field, change.record()));
    }

    void remove(long id) {
        byId.remove(id);
    }

    /** The new states that may meet the filter. A lookup by id or reference does not go through all of them. */
    Stream<D> candidates(RecordType<D> type, Filter filter) {
        Stream<RowChange<D>> changes = Lookup.in(type, filter)
                .map(lookup -> lookup.isById() ? lookup.ids().stream() : referring(lookup))
                .map(ids -> ids.flatMap(id -> Stream.ofNullable(byId.get(id))))
                .orElseGet(() -> all().stream());
        return changes.flatMap(change -> Stream.ofNullable(change.after()));
    }

    private Stream<Long> referring(Lookup lookup) {
        Map<Long, Set<Long>> index = indexes.computeIfAbsent(lookup.field(), field -> {
            Map<Long, Set<Long>> built = new HashMap<>();
            all().forEach(change -> add(built, field, change.record()));
            return built;
        });
        return lookup.ids().stream()
                .flatMap(id -> index.getOrDefault(id, Set.of()).stream())
                .distinct();
    }

    private static void add(Map<Long, Set<Long>> index, Field field, Dto record) {
        field.idsIn(record)
                .forEach(id ->
                        index.computeIfAbsent(id, first -> new HashSet<>()).add(record.id()));
    }
}
