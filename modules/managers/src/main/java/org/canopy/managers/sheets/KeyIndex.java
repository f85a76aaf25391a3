package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.network.Names;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Values;

/** The records of a table on one bus or in the company, by the fields that rows are matched with. */
final class KeyIndex {
    private final List<Field> matched;
    private final Map<List<Object>, List<Long>> ids = new HashMap<>();

    KeyIndex(List<Field> matched, List<Values> stored) {
        this.matched = matched;
        stored.forEach(this::add);
    }

    List<Long> find(Values row) {
        return ids.getOrDefault(keyOf(row), List.of());
    }

    List<Object> keyOf(Values row) {
        return matched.stream()
                .map(field -> requireNonNullElse(row.get(field.name()), ""))
                .map(value -> value instanceof String text ? Names.composed(text) : value)
                .toList();
    }

    void add(Values record) {
        ids.merge(
                keyOf(record),
                List.of((Long) requireNonNull(record.get("id"))),
                (known, added) -> Stream.concat(known.stream(), added.stream()).toList());
    }
}
