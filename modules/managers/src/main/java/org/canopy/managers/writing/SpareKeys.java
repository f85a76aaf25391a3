package org.canopy.managers.writing;

import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.RowChange;
import org.jspecify.annotations.Nullable;

/** A database checks keys row by row. So a record whose key another is to get first takes one that none can have. */
final class SpareKeys {
    private SpareKeys() {}

    /** The stored records with their spare keys. History keeps only the end. */
    static <D extends Dto> List<D> neededBy(RecordType<D> type, List<RowChange<D>> changes) {
        List<D> stored = changes.stream()
                .flatMap(change -> Stream.ofNullable(change.before()))
                .toList();
        Map<Long, D> moved = new LinkedHashMap<>();
        for (List<Field> key : stored.isEmpty() ? List.<List<Field>>of() : type.uniqueKeys()) {
            Function<D, List<@Nullable Object>> keyOf = record -> key.stream()
                    .<@Nullable Object>map(field -> field.valueIn(record))
                    .toList();
            Map<List<@Nullable Object>, Long> claims = changes.stream()
                    .flatMap(change -> Stream.ofNullable(change.after()))
                    .collect(toMap(keyOf, Dto::id, (first, second) -> first));
            Field last = key.get(key.size() - 1);
            for (D record : stored) {
                if (last.valueIn(record) != null
                        && claims.getOrDefault(keyOf.apply(record), record.id()) != record.id()) {
                    Object spare = last.kind() == Kind.TEXT
                            ? "\t" + record.id()
                            : (Object) (-1 - (int) (record.id() % Integer.MAX_VALUE));
                    moved.put(record.id(), type.with(moved.getOrDefault(record.id(), record), last.name(), spare));
                }
            }
        }
        return List.copyOf(moved.values());
    }
}
