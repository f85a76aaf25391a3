package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** The records of a table on one bus or in the company, by the fields that rows are matched with and by their unique keys. */
final class KeyIndex {
    private final List<Field> matched;
    private final List<List<Field>> uniqueKeys;
    private final Map<List<Object>, List<Long>> ids = new HashMap<>();

    /** Each taken key with its record. One that a row is about to create has the row's line, negated. */
    private final Map<List<Object>, Long> holders = new HashMap<>();

    KeyIndex(RecordType<?> type, List<Field> matched, List<Values> stored) {
        this.matched = matched;
        // The natural key is kept by the matching itself, if rows have all of it.
        this.uniqueKeys = type.uniqueKeys().stream()
                .filter(key -> !key.stream()
                        .filter(field -> !field.name().equals("busId"))
                        .toList()
                        .equals(matched))
                .toList();
        stored.forEach(this::add);
    }

    List<Long> find(Values row) {
        return ids.getOrDefault(keyOf(row), List.of());
    }

    List<Object> keyOf(Values row) {
        return matched.stream()
                .map(field -> requireNonNullElse(row.get(field.name()), ""))
                .toList();
    }

    void add(Values record) {
        long id = (Long) requireNonNull(record.get("id"));
        ids.merge(
                keyOf(record),
                List.of(id),
                (known, added) -> Stream.concat(known.stream(), added.stream()).toList());
        uniqueKeys.forEach(key -> valuesOf(key, record).ifPresent(taken -> holders.put(taken, id)));
    }

    /** Takes the record's keys, or names the fields in which another has them. One that a record gives up stays taken. */
    List<Field> claim(Values record, long holder) {
        List<Field> taken = uniqueKeys.stream()
                .filter(key -> valuesOf(key, record)
                        .map(holders::get)
                        .filter(other -> other != holder)
                        .isPresent())
                .map(key -> key.get(key.size() - 1))
                .toList();
        if (taken.isEmpty()) {
            uniqueKeys.forEach(key -> valuesOf(key, record).ifPresent(values -> holders.put(values, holder)));
        }
        return taken;
    }

    private static Optional<List<Object>> valuesOf(List<Field> key, Values record) {
        List<Object> values = Stream.concat(
                        Stream.of(key), key.stream().flatMap(field -> Stream.ofNullable(record.get(field.name()))))
                .toList();
        return Optional.of(values).filter(all -> all.size() > key.size());
    }
}
