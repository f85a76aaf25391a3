package org.canopy.dto.schema;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value together with the declaration that explains it. */
public record FieldValue(Field field, @Nullable Object value) {

    public static <D> Stream<FieldValue> in(RecordType<D> type, D record) {
        return type.fields().stream().map(field -> new FieldValue(field, field.valueIn(record)));
    }

    public static Stream<FieldValue> in(RecordType<?> type, List<Change> changes) {
        return changes.stream().flatMap(change -> {
            Field field = type.field(change.field());
            return Stream.of(new FieldValue(field, change.before()), new FieldValue(field, change.after()));
        });
    }

    /** The ids of the records that it refers to, if any. */
    public List<Long> referencedIds() {
        if (field.reference().isEmpty()) {
            return List.of();
        } else if (value instanceof Long id) {
            return List.of(id);
        }
        Stream<?> entries = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
        return entries.filter(Long.class::isInstance).map(Long.class::cast).toList();
    }
}
