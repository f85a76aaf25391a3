package org.canopy.dao.generic;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.ListJoin;
import jakarta.persistence.criteria.MapJoin;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Selection;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.dao.capacity.Meter;
import org.canopy.dao.database.RecordColumns;
import org.canopy.dao.database.SqlFunctions;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.generic.BaseEntity_;
import org.hibernate.jpa.HibernateHints;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;

/** The queries on one table. Each takes the same number of statements however many rows it finds. */
public final class Rows<E extends BaseEntity> {
    private final EntityManager entityManager;
    private final CriteriaBuilder builder;
    private final Class<E> entityClass;
    private final RecordType<?> type;
    private final Queries<E> queries;

    Rows(EntityManager entityManager, Class<E> entityClass, RecordType<?> type, Queries<E> queries) {
        this.entityManager = entityManager;
        this.builder = entityManager.getCriteriaBuilder();
        this.entityClass = entityClass;
        this.type = type;
        this.queries = queries;
    }

    public Optional<E> first(Filter filter) {
        return entities(filter).setMaxResults(1).getResultList().stream().findFirst();
    }

    public Optional<E> firstWith(SingularAttribute<E, String> attribute, String value) {
        CriteriaQuery<E> query = builder.createQuery(entityClass);
        query.where(builder.equal(query.from(entityClass).get(attribute), value));
        return entityManager.createQuery(query).setMaxResults(1).getResultList().stream()
                .findFirst();
    }

    /** As entities, to be changed. One query for each collection: fetching two at once would multiply their rows. */
    public List<E> all(Filter filter) {
        List<E> rows = entities(filter).getResultList();
        for (Field field : type.fields()) {
            if (!rows.isEmpty() && (field.kind() == Kind.TEXTS || field.kind() == Kind.REFERENCES)) {
                query(List.of("fetch", field), entityClass, filter, (query, root) -> {
                            root.fetch(field.attribute(), JoinType.LEFT);
                            query.select(root);
                        })
                        .getResultList();
            }
        }
        return rows;
    }

    /** Every match, in the order of ids. */
    <D> List<D> records(RecordColumns<D> columns, Filter filter) {
        try (Meter meter = new Meter()) {
            List<Object[]> rows = read(
                    query(
                            "records",
                            Object[].class,
                            filter,
                            (query, root) -> select(query, root, namesOf(columns.single()))),
                    meter::countRecord);
            rows.sort(Comparator.comparingLong(columns::idIn));
            return complete(columns, rows, filter, meter);
        }
    }

    <D> List<D> page(RecordColumns<D> columns, Query page, LanguageChoice languages) {
        TypedQuery<Object[]> wanted = query(
                        List.of("page", page.sorts(), languages),
                        Object[].class,
                        page.filter(),
                        (query, root) -> sort(select(query, root, namesOf(columns.single())), root, page, languages))
                .setFirstResult(page.offset())
                .setMaxResults(page.limit());
        // A page has few records, but their texts can be long.
        try (Meter meter = new Meter()) {
            List<Object[]> rows = read(wanted, meter::countValues);
            return complete(
                    columns,
                    rows,
                    Filter.in("id", rows.stream().map(columns::idIn).toList()),
                    meter);
        }
    }

    boolean searchesWidely(Filter filter) {
        return Conditions.searchesWidely(builder, filter);
    }

    public long count(Filter filter) {
        return query("count", Long.class, filter, (query, root) -> query.select(builder.count(root)))
                .getSingleResult();
    }

    /** Waits for other writers of these rows, and keeps them out until the transaction ends. */
    public void lock(Filter filter) {
        entityManager
                .createQuery(queries.build(
                        entityManager,
                        Long.class,
                        filter,
                        (query, root) -> query.select(idOf(root)).orderBy(builder.asc(idOf(root)))))
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList();
    }

    /** The highest value of an attribute among the rows that refer to each of these ids. */
    public Map<Long, Long> highest(String attribute, Field reference, Set<Long> ids) {
        return query(
                        List.of("highest", attribute, reference),
                        Tuple.class,
                        Filter.in(reference.name(), ids),
                        (query, root) -> {
                            Path<Long> target = root.get(reference.attribute()).get(BaseEntity_.ID);
                            query.multiselect(target, builder.max(root.<Long>get(attribute)))
                                    .groupBy(target);
                        })
                .getResultList()
                .stream()
                .collect(toMap(row -> row.get(0, Long.class), row -> row.get(1, Long.class)));
    }

    /** The values of one field, without loading the rows. */
    public <T> Set<T> values(String attribute, Class<T> kind, Filter filter) {
        return Set.copyOf(
                query(List.of("value", attribute), kind, filter, (query, root) -> query.select(root.get(attribute)))
                        .getResultList());
    }

    /** The values at some paths, without loading the rows. */
    public List<Values> values(List<String> paths, Filter filter) {
        try (Stream<Object[]> rows = query(
                        List.of("values", paths), Object[].class, filter, (query, root) -> select(query, root, paths))
                .getResultStream()) {
            return rows.map(row -> {
                        Map<String, @Nullable Object> values = new HashMap<>();
                        IntStream.range(0, paths.size()).forEach(index -> values.put(paths.get(index), row[index]));
                        return new Values(values);
                    })
                    .toList();
        }
    }

    /** Of all matches, in the query's order. */
    TypedQuery<Long> ids(Query sorted, LanguageChoice languages) {
        return query(
                        List.of("ids", sorted.sorts(), languages),
                        Long.class,
                        sorted.filter(),
                        (query, root) -> sort(query.select(idOf(root)), root, sorted, languages))
                .setHint(HibernateHints.HINT_FETCH_SIZE, Query.MAX_LIMIT);
    }

    /** The first ids that the database comes upon, once for each filter that matches. Each filter can use its index. */
    List<Long> anyIds(List<Filter> alternatives, int limit) {
        return alternatives.stream()
                .map(filter ->
                        queries.build(entityManager, Long.class, filter, (query, root) -> query.select(idOf(root))))
                .reduce((some, more) -> ((HibernateCriteriaBuilder) builder).unionAll(some, more))
                .map(query ->
                        entityManager.createQuery(query).setMaxResults(limit).getResultList())
                .orElse(List.of());
    }

    public Map<Long, String> labels(Filter filter, int limit) {
        Map<Long, String> labels = new LinkedHashMap<>();
        query("labels", Object[].class, filter, (query, root) -> {
                    Path<String> label = root.get(type.labelField().attribute());
                    query.multiselect(idOf(root), label)
                            .orderBy(builder.asc(SqlFunctions.sortKey(builder, label)), builder.asc(idOf(root)));
                })
                .setMaxResults(limit)
                .getResultList()
                .forEach(row -> labels.put((Long) row[0], (String) row[1]));
        return labels;
    }

    /** Adds the texts and references to the rows, which the filter has found. */
    private <D> List<D> complete(RecordColumns<D> columns, List<Object[]> rows, Filter filter, Meter meter) {
        if (rows.isEmpty()) {
            return List.of();
        }
        Map<Field, Map<Long, SortedMap<Object, Object>>> entries = new HashMap<>();
        columns.collections().forEach(field -> entries.put(field, entries(field, filter, meter)));
        return rows.stream()
                .map(row -> columns.build(
                        row,
                        field -> requireNonNull(entries.get(field))
                                .getOrDefault(columns.idIn(row), Collections.emptySortedMap())))
                .toList();
    }

    private Map<Long, SortedMap<Object, Object>> entries(Field field, Filter filter, Meter meter) {
        TypedQuery<Object[]> entries = query(List.of("entries", field), Object[].class, filter, (query, root) -> {
            if (field.kind() == Kind.TEXTS) {
                MapJoin<E, String, String> texts = root.joinMap(field.attribute());
                query.multiselect(idOf(root), texts.key(), texts.value());
            } else {
                ListJoin<E, BaseEntity> targets = root.joinList(field.attribute());
                query.multiselect(idOf(root), targets.index(), targets.get(BaseEntity_.id));
            }
        });
        Map<Long, SortedMap<Object, Object>> byOwner = new HashMap<>();
        read(entries, row -> meter.count(row[2]))
                .forEach(row -> byOwner.computeIfAbsent((Long) row[0], first -> new TreeMap<>())
                        .put(row[1], row[2]));
        return byOwner;
    }

    private static List<Object[]> read(TypedQuery<Object[]> query, Consumer<Object[]> counter) {
        List<Object[]> all = new ArrayList<>();
        try (Stream<Object[]> rows =
                query.setHint(HibernateHints.HINT_FETCH_SIZE, Query.MAX_LIMIT).getResultStream()) {
            rows.forEach(counter.andThen(all::add));
        }
        return all;
    }

    private TypedQuery<E> entities(Filter filter) {
        return query(
                "entities",
                entityClass,
                filter,
                (query, root) -> query.select(root).orderBy(builder.asc(idOf(root))));
    }

    private CriteriaQuery<Object[]> select(CriteriaQuery<Object[]> query, Root<E> root, List<String> paths) {
        Source source = new Source(root, type);
        return query.multiselect(paths.stream()
                .<Selection<?>>map(path -> source.column(path).path())
                .toList());
    }

    private void sort(CriteriaQuery<?> query, Root<E> root, Query sorted, LanguageChoice languages) {
        query.orderBy(new Sorting(builder, query, languages).orders(new Source(root, type), sorted.sorts()));
    }

    static List<String> namesOf(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }

    private Path<Long> idOf(Root<E> root) {
        return root.get(BaseEntity_.id);
    }

    private <T> TypedQuery<T> query(Object name, Class<T> result, Filter filter, Queries.Selection<E, T> selection) {
        return queries.of(entityManager, name, result, filter, selection);
    }
}
