package org.canopy.dao.generic;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Metamodel;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.schema.Values;

/** All tables, and how they refer to each other. */
@ApplicationScoped
public class Controllers implements Records {

    private final Map<RecordType<?>, Controller<?>> byType = new LinkedHashMap<>();

    private Tables tables;

    @Inject
    Instance<Controller<?>> beans;

    @PostConstruct
    void collect() {
        beans.stream()
                .sorted(Comparator.<Controller<?>>comparingInt(
                                table -> -table.type().depth())
                        .thenComparing(table -> table.type().name()))
                .forEach(table -> byType.put(table.type(), table));
        tables = new Tables(
                all().stream().<RecordType<? extends Dto>>map(Controller::type).toList());
    }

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

    @Override
    public Set<Long> ids(RecordType<? extends Dto> type, Filter filter) {
        return of(type).ids(filter);
    }

    @Override
    public long count(RecordType<? extends Dto> type, Filter filter) {
        return of(type).count(filter);
    }

    @Override
    public <D extends Dto> List<Values> keys(RecordType<D> type, Filter filter) {
        return of(type).keys(filter);
    }

    public Tables tables() {
        return tables;
    }

    public Controller<?> named(String table) {
        return byType.values().stream()
                .filter(candidate -> candidate.type().name().equals(table))
                .findFirst()
                .orElseThrow();
    }

    /** An entity has the name of its record. */
    public static EntityType<?> entityOf(Metamodel model, Class<?> record) {
        return model.getEntities().stream()
                .filter(entity -> record.getSimpleName().equals(entity.getName() + "Dto"))
                .findFirst()
                .orElseThrow();
    }
}
