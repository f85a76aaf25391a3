package org.canopy.dao.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference;

/** All tables, and how they refer to each other. */
@ApplicationScoped
public class Controllers {
    private static final int IDS_PER_QUERY = 1_000;

    @Inject
    Instance<Controller<?>> all;

    /** A field that points into another table. */
    public record Referrer(Controller<?> table, Field field) {
        public Reference.OnDelete onDelete() {
            return field.reference().orElseThrow().onDelete();
        }
    }

    public List<Controller<?>> all() {
        return all.stream().toList();
    }

    /** Tables that others refer to come last, so that deleting in this order breaks no foreign key. */
    public List<Referrer> referrersOf(RecordType<?> target) {
        return all.stream()
                .sorted(Comparator.comparingInt(table -> -table.type().depth()))
                .flatMap(table -> references(table.type())
                        .filter(field -> field.target().equals(target))
                        .map(field -> new Referrer(table, field)))
                .toList();
    }

    /** Deletes through JPA what a database cascade would delete without history. */
    public void deleteFollowers(RecordType<?> type, List<Long> deletedIds) {
        for (Referrer referrer : referrersOf(type)) {
            if (referrer.onDelete() == Reference.OnDelete.FOLLOW) {
                for (int from = 0; from < deletedIds.size(); from += IDS_PER_QUERY) {
                    follow(
                            referrer,
                            Set.copyOf(deletedIds.subList(from, Math.min(from + IDS_PER_QUERY, deletedIds.size()))));
                }
            }
        }
    }

    private static void follow(Referrer referrer, Set<Long> deletedIds) {
        if (referrer.field().kind() == Kind.REFERENCES) {
            referrer.table().unlink(referrer.field(), deletedIds);
        } else {
            referrer.table().delete(Filter.in(referrer.field().name(), deletedIds));
        }
    }

    private static Stream<Field> references(RecordType<?> type) {
        return type.fields().stream().filter(field -> field.reference().isPresent());
    }
}
