package org.canopy.dto.query;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.can.network.ValueLabel;
import org.canopy.dto.schema.Counting;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/** Filters and sorts records as the database would. */
public record InMemory(Records records, LanguageChoice languages) {

    public <T> Page<T> page(RecordType<T> type, Collection<T> all, Query query) {
        List<T> matching = all.stream()
                .filter(test(type, query.filter()))
                .sorted(order(type, query.sorts()))
                .toList();
        return new Page<>(
                matching.size(),
                matching.stream().skip(query.offset()).limit(query.limit()).toList());
    }

    public Predicate<Object> test(RecordType<?> type, Filter filter) {
        if (filter instanceof Filter.Equal equal) {
            return equal.value() == null
                    ? holds(type, equal.path(), value -> true).negate()
                    : holds(type, equal.path(), equal.value()::equals);
        } else if (filter instanceof Filter.In in) {
            return holds(type, in.path(), in.ids()::contains);
        } else if (filter instanceof Filter.Above above) {
            return holds(type, above.path(), value -> ((Number) value).longValue() > above.value());
        } else if (filter instanceof Filter.Between between) {
            return holds(
                    type,
                    between.path(),
                    value -> compare(requireNonNullElse(between.from(), value), value) <= 0
                            && compare(value, requireNonNullElse(between.to(), value)) <= 0);
        } else if (filter instanceof Filter.Contains contains) {
            return matches(type, contains.path(), contains.text());
        } else if (filter instanceof Filter.Translated translated) {
            return record -> type.field(translated.path()).valueIn(record) instanceof Texts texts
                    && texts.byLanguage().containsKey(translated.language());
        } else if (filter instanceof Filter.Search search) {
            return any(Searches.inList(type, search.text()).stream().map(alternative -> test(type, alternative)));
        } else if (filter instanceof Filter.ReferredBy referred) {
            Field reference = RecordType.of(referred.table()).field(referred.reference());
            Set<@Nullable Object> targets = records.all(referred.table(), referred.condition()).stream()
                    .map(reference::valueIn)
                    .collect(toSet());
            return holds(type, "id", targets::contains);
        } else if (filter instanceof Filter.Not not) {
            return test(type, not.condition()).negate();
        } else if (filter instanceof Filter.All all) {
            return any(all.conditions().stream()
                            .map(condition -> test(type, condition).negate()))
                    .negate();
        } else if (filter instanceof Filter.Any any) {
            return any(any.conditions().stream().map(condition -> test(type, condition)));
        }
        throw new IllegalArgumentException("Only the database can answer " + filter);
    }

    private static Predicate<Object> any(Stream<Predicate<Object>> tests) {
        return tests.reduce(record -> false, Predicate::or);
    }

    private Predicate<Object> matches(RecordType<?> type, String path, String text) {
        String wanted = text.toLowerCase(Locale.ROOT);
        Optional<Long> number = Notation.wholeNumber(text);
        return holds(
                type,
                path,
                value -> value instanceof Number whole
                        ? number.equals(Optional.of(whole.longValue()))
                        : (value instanceof ValueLabel label ? label.label() : value.toString())
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted));
    }

    /** Tests a field's value, or whether any of its entries passes. */
    private Predicate<Object> holds(RecordType<?> type, String path, Predicate<Object> test) {
        List<Field> steps = type.path(path).orElseThrow();
        return record -> {
            Object value = valueAt(steps, record);
            Stream<?> entries = value instanceof Texts texts
                    ? texts.byLanguage().values().stream()
                    : value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
            return entries.anyMatch(test);
        };
    }

    /** Ties keep their order. */
    private Comparator<Object> order(RecordType<?> type, List<Sort> sorts) {
        Comparator<Object> order = Comparator.comparingInt(record -> 0);
        for (Sort sort : sorts) {
            List<Field> steps = type.path(sort.path()).orElseThrow();
            Comparator<Object> rising = steps.get(steps.size() - 1)
                            .annotation(Counting.class)
                            .isPresent()
                    ? Comparator.comparing((Object text) -> "0"
                                    .repeat(Math.max(
                                            0, Counting.WIDTH - text.toString().length()))
                            + text)
                    : InMemory::compare;
            order = order.thenComparing(
                    record -> sortKey(valueAt(steps, record)),
                    Comparator.nullsLast(sort.descending() ? rising.reversed() : rising));
        }
        return order;
    }

    private @Nullable Object sortKey(@Nullable Object value) {
        Object shown = value instanceof Texts texts ? texts.in(languages) : value;
        return shown instanceof String text ? text.toLowerCase(Locale.ROOT) : shown;
    }

    private @Nullable Object valueAt(List<Field> steps, Object record) {
        Object value = steps.get(0).valueIn(record);
        return steps.size() == 1 || value == null
                ? value
                : records.find(steps.get(0).target(), (Long) value)
                        .map(target -> valueAt(steps.subList(1, steps.size()), target))
                        .orElse(null);
    }

    @SuppressWarnings("unchecked") // Both come from one sortable field.
    private static int compare(Object first, Object second) {
        return ((Comparable<Object>) first).compareTo(second);
    }
}
