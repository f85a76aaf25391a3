package org.canopy.server.managers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Counting;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.managers.generic.Managers;

/** Sorts in Java as the database should: text in any case, numbers by value, empty values last, ties by id. */
record ExpectedOrder(Managers managers, WorkContext context, Map<List<Object>, Dto> referenced) {
    ExpectedOrder(Managers managers, WorkContext context) {
        this(managers, context, new HashMap<>());
    }

    /** Every sortable field of the table, and of all that its references lead to. */
    static List<String> pathsOf(RecordType<?> type) {
        List<String> paths = new ArrayList<>();
        for (Field field : type.fields()) {
            if (field.isSortable()) {
                paths.add(field.name());
            }
            if (field.kind() == Kind.REFERENCE) {
                pathsOf(field.target()).forEach(rest -> paths.add(field.attribute() + "." + rest));
            }
        }
        return paths;
    }

    <D extends Dto> List<Long> idsOf(RecordType<D> type, List<D> records, Sort sort) {
        List<Field> path = type.path(sort.path()).orElseThrow();
        Comparator<Object> rising = ExpectedOrder::compare;
        return records.stream()
                .sorted(Comparator.<D, Object>comparing(
                                record -> keyOf(record, path),
                                Comparator.nullsLast(sort.descending() ? rising.reversed() : rising))
                        .thenComparingLong(Dto::id))
                .map(Dto::id)
                .toList();
    }

    private Object keyOf(Dto record, List<Field> path) {
        Field field = path.get(0);
        Object value = field.valueIn(record);
        if (value != null && path.size() > 1) {
            Dto target = referenced.computeIfAbsent(
                    List.of(field, value), key -> managers.of(field.target()).get(context, (Long) value));
            return keyOf(target, path.subList(1, path.size()));
        } else if (value instanceof Texts texts) {
            return texts.equals(Texts.NONE)
                    ? null
                    : texts.in(context.languages()).toLowerCase(Locale.ROOT);
        } else if (value instanceof Enum<?> choice) {
            return choice.name();
        }
        if (value instanceof String text && field.annotation(Counting.class).isPresent()) {
            return "0".repeat(Counting.WIDTH - text.length()) + text.toLowerCase(Locale.ROOT);
        }
        return value instanceof String text ? text.toLowerCase(Locale.ROOT) : value;
    }

    @SuppressWarnings("unchecked") // Both come from one sortable field.
    private static int compare(Object first, Object second) {
        return ((Comparable<Object>) first).compareTo(second);
    }
}
