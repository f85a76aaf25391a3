package org.canopy.dao.generic;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;

/** All tables, and how they refer to each other. */
@ApplicationScoped
public class Controllers implements Records {

    private final Map<RecordType<?>, Controller<?>> byType = new LinkedHashMap<>();

    @Inject
    Instance<Controller<?>> beans;

    @PostConstruct
    void collect() {
        beans.stream()
                .sorted(Comparator.<Controller<?>>comparingInt(
                                table -> -table.type().depth())
                        .thenComparing(table -> table.type().name()))
                .forEach(table -> byType.put(table.type(), table));
    }

    /** A field that points into another table. */
    public record Referrer(Controller<?> table, Field field) {}

    public List<Controller<?>> all() {
        return List.copyOf(byType.values());
    }

    @SuppressWarnings("unchecked") // Each is filed under its own type.
    public <D extends Dto> Controller<D> of(RecordType<D> type) {
        return (Controller<D>) requireNonNull(byType.get(type));
    }

    @Override
    public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
        return of(type).all(filter);
    }

    @Override
    public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
        return of(type).find(id);
    }

    /** The tables that make up a bus, each after those that it refers to. */
    public List<RecordType<? extends Dto>> busContent() {
        return all().stream()
                .<RecordType<? extends Dto>>map(Controller::type)
                .filter(RecordType::isBusContent)
                .sorted(Comparator.<RecordType<?>>comparingInt(RecordType::depth)
                        .thenComparing(RecordType::name))
                .toList();
    }

    public Controller<?> named(String table) {
        return byType.values().stream()
                .filter(candidate -> candidate.type().name().equals(table))
                .findFirst()
                .orElseThrow();
    }

    /** Tables that others refer to come last, so that deleting in this order breaks no foreign key. */
    public List<Referrer> referrersOf(RecordType<?> target) {
        return byType.values().stream()
                .flatMap(table -> references(table.type())
                        .filter(field -> field.target().equals(target))
                        .map(field -> new Referrer(table, field)))
                .toList();
    }

    /** Deletes through JPA what a database cascade would delete without history. */
    public void deleteFollowers(RecordType<?> type, List<Long> deletedIds) {
        for (Referrer referrer : referrersOf(type)) {
            if (referrer.field().goesWithTarget()) {
                Batches.of(deletedIds).forEach(ids -> follow(referrer, Set.copyOf(ids)));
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
