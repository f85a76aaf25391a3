package org.canopy.managers.changes;

import java.util.Optional;
import java.util.Set;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;

/** A filter that asks for records by their ids, or by those that one of their references holds. */
public record Lookup(Field field, Set<Long> ids) {
    public static Optional<Lookup> in(RecordType<?> type, Filter filter) {
        return filter instanceof Filter.In in
                ? type.findField(in.path())
                        .filter(field ->
                                field.name().equals("id") || field.reference().isPresent())
                        .map(field -> new Lookup(field, in.ids()))
                : Optional.empty();
    }

    boolean isById() {
        return field.reference().isEmpty();
    }
}
