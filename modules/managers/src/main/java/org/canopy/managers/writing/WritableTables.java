package org.canopy.managers.writing;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** A new table is found by being a bean. */
@ApplicationScoped
public class WritableTables {
    private final Map<RecordType<?>, WritableTable<?>> byType = new HashMap<>();

    @Inject
    Instance<WritableTable<?>> beans;

    @PostConstruct
    void collect() {
        beans.forEach(table -> byType.put(table.type(), table));
    }

    @SuppressWarnings("unchecked") // Each is filed under its own type.
    public <D extends Dto> WritableTable<D> of(RecordType<D> type) {
        return (WritableTable<D>) requireNonNull(byType.get(type));
    }
}
