package org.canopy.managers.changes;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.stream.Stream;
import org.canopy.dto.history.Action;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** What happens to one record. A new one has no {@code before}, a deleted one no {@code after}. */
public record RowChange<D extends Dto>(
        RecordType<D> type, @Nullable D before, @Nullable D after) {
    /** As it will be, or as it last was. */
    public D record() {
        return requireNonNull(after == null ? before : after);
    }

    public RecordKey key() {
        return new RecordKey(type, record().id());
    }

    public Action action() {
        return Action.between(before, after);
    }

    /** Whether one of these fields gets another value. All do in a record that comes or goes. */
    public boolean changes(String... fields) {
        return before == null
                || after == null
                || Stream.of(fields)
                        .map(type::field)
                        .anyMatch(field -> !Objects.equals(field.valueIn(before), field.valueIn(after)));
    }

    /** Empty for a change of another table. */
    public <T extends Dto> Stream<RowChange<T>> in(Class<T> table) {
        return type.javaType() == table
                ? Stream.of(new RowChange<>(RecordType.of(table), table.cast(before), table.cast(after)))
                : Stream.empty();
    }
}
