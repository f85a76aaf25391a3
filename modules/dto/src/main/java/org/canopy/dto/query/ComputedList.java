package org.canopy.dto.query;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** Answers a query from records that are computed instead of stored, such as findings. Ties keep their order. */
public record ComputedList<T>(RecordType<T> type, List<T> records) implements Serializable {
    public Page<T> page(Query query) {
        List<T> matching = records.stream()
                .filter(record -> meets(record, query.filter()))
                .sorted(order(query.sorts()))
                .toList();
        return new Page<>(
                matching.size(),
                matching.stream().skip(query.offset()).limit(query.limit()).toList());
    }

    private boolean meets(T record, Filter filter) {
        if (filter instanceof Filter.Equal equal) {
            Object value = valueAt(equal.path(), record);
            return value instanceof List<?> entries
                    ? entries.contains(equal.value())
                    : Objects.equals(value, equal.value());
        } else if (filter instanceof Filter.Above above) {
            return valueAt(above.path(), record) instanceof Number number && number.longValue() > above.value();
        } else if (filter instanceof Filter.Between between) {
            Object value = valueAt(between.path(), record);
            return value != null
                    && compare(requireNonNullElse(between.from(), value), value) <= 0
                    && compare(value, requireNonNullElse(between.to(), value)) <= 0;
        } else if (filter instanceof Filter.Contains contains) {
            return lowerCase(valueAt(contains.path(), record)).contains(lowerCase(contains.text()));
        } else if (filter instanceof Filter.Search search) {
            return type.fields().stream()
                    .filter(Field::isSearched)
                    .anyMatch(field -> lowerCase(field.valueIn(record)).contains(lowerCase(search.text())));
        } else if (filter instanceof Filter.All all) {
            return all.conditions().stream().allMatch(condition -> meets(record, condition));
        } else if (filter instanceof Filter.Any any) {
            return any.conditions().stream().anyMatch(condition -> meets(record, condition));
        }
        throw new IllegalArgumentException("A computed list cannot follow references: " + filter);
    }

    private Comparator<T> order(List<Sort> sorts) {
        Comparator<T> order = Comparator.comparingInt(record -> 0);
        for (Sort sort : sorts) {
            Comparator<Object> values = sort.descending() ? (a, b) -> compare(b, a) : ComputedList::compare;
            order = order.thenComparing(record -> valueAt(sort.path(), record), Comparator.nullsLast(values));
        }
        return order;
    }

    @SuppressWarnings("unchecked") // Both come from one sortable field.
    private static int compare(Object first, Object second) {
        return ((Comparable<Object>) first).compareTo(second);
    }

    private @Nullable Object valueAt(String field, T record) {
        return type.field(field).valueIn(record);
    }

    private static String lowerCase(@Nullable Object value) {
        return Objects.toString(value, "").toLowerCase(Locale.ROOT);
    }
}
