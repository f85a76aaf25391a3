package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Definitions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Shown;
import org.canopy.dto.schema.Wording;

/** The managers of all tables. A new one is found by being a bean. */
@ApplicationScoped
public class Managers {
    private final Map<String, Manager<?>> byTable = new TreeMap<>();

    @Inject
    Instance<Manager<?>> beans;

    @PostConstruct
    void collect() {
        beans.forEach(manager -> byTable.put(manager.type().name(), manager));
    }

    public List<Manager<?>> all() {
        return List.copyOf(byTable.values());
    }

    public Optional<Manager<?>> named(String table) {
        return Optional.ofNullable(byTable.get(table));
    }

    @SuppressWarnings("unchecked") // Each is filed under its own type.
    public <D extends Dto> Manager<D> of(RecordType<D> type) {
        return (Manager<D>) named(type.name()).orElseThrow();
    }

    public <D extends Dto> Manager<D> of(Class<D> type) {
        return of(RecordType.of(type));
    }

    /** Every match of a query that has few by its nature, such as the pins of one module. */
    public <D extends Dto> List<D> all(WorkContext context, RecordType<D> type, Query query) {
        List<D> records = new ArrayList<>();
        for (int offset = 0; offset == records.size(); offset += Query.MAX_LIMIT) {
            records.addAll(
                    of(type).page(context, query.page(offset, Query.MAX_LIMIT)).items());
        }
        return records;
    }

    /** Words for these values, with one query for each table that they refer to. */
    public Wording wording(WorkContext context, Stream<FieldValue> values) {
        return wording(
                context,
                values,
                () -> definitionsOf(context, requireNonNull(context.place().busId())));
    }

    /** The same for a caller who has the definitions of the context's bus. */
    public Wording wording(WorkContext context, Stream<FieldValue> values, Supplier<Definitions> ofBus) {
        List<FieldValue> all = values.toList();
        Map<RecordType<? extends Dto>, Set<Long>> wanted = new HashMap<>();
        all.forEach(value -> value.referencedIds()
                .forEach(id -> wanted.computeIfAbsent(value.field().target(), table -> new HashSet<>())
                        .add(id)));
        Map<String, Map<Long, String>> labels = new HashMap<>();
        wanted.forEach((table, ids) -> labels.put(table.name(), of(table).labels(context.at(Place.COMPANY), ids)));
        Long busId = context.place().busId();
        boolean needsBus = busId != null
                && all.stream()
                        .map(FieldValue::field)
                        .anyMatch(field -> field.holds(Attribute.class)
                                || field.dbcAttribute().isPresent());
        return new Wording(
                context.languages(), new Labels(labels), needsBus ? ofAttributes(ofBus.get()) : Definitions.NONE);
    }

    /** None for a bus that is gone. */
    public Definitions definitionsOf(WorkContext context, long busId) {
        return of(BusDto.class)
                .find(context.at(Place.COMPANY), busId)
                .map(BusDto::definitions)
                .orElse(Definitions.NONE);
    }

    /** A page keeps its wording in the session, and the rest can be large. */
    private static Definitions ofAttributes(Definitions definitions) {
        return Definitions.NONE.withAttributeDefinitions(definitions.attributeDefinitions());
    }

    /** The conditions under which pages show derived fields on this bus, as far as they depend on it. */
    public Set<Shown.When> conditionsOn(WorkContext context, BusDto bus) {
        return bus.speaksJ1939(Optional.ofNullable(bus.busTypeId())
                        .flatMap(id -> of(BusTypeDto.class).find(context, id)))
                ? Set.of(Shown.When.ON_J1939)
                : Set.of();
    }
}
