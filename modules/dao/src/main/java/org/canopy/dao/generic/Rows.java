package org.canopy.dao.generic;

import static java.util.stream.Collectors.toMap;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Selection;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    Rows(EntityManager entityManager, Class<E> entityClass, RecordType<?> type) {
        this.entityManager = entityManager;
        this.builder = entityManager.getCriteriaBuilder();
        this.entityClass = entityClass;
        this.type = type;
    }

    public Optional<E> first(Filter filter) {
        return entityManager.createQuery(byId(filter)).setMaxResults(1).getResultList().stream()
                .findFirst();
    }

    public Optional<E> firstWith(SingularAttribute<E, String> attribute, String value) {
        CriteriaQuery<E> query = builder.createQuery(entityClass);
        query.where(builder.equal(query.from(entityClass).get(attribute), value));
        return entityManager.createQuery(query).setMaxResults(1).getResultList().stream()
                .findFirst();
    }

    public List<E> all(Filter filter) {
        List<E> rows = entityManager.createQuery(byId(filter)).getResultList();
        if (!rows.isEmpty()) {
            fetchCollections(filter);
        }
        return rows;
    }

    public List<E> page(Query page, LanguageChoice languages) {
        CriteriaQuery<E> query = builder.createQuery(entityClass);
        Root<E> root = where(query, page.filter());
        query.select(root).orderBy(new Sorting(builder, query, languages).orders(new Source(root, type), page.sorts()));
        List<E> rows = entityManager
                .createQuery(query)
                .setFirstResult(page.offset())
                .setMaxResults(page.limit())
                .getResultList();
        if (!rows.isEmpty()) {
            fetchCollections(
                    Filter.in("id", rows.stream().map(BaseEntity::getId).toList()));
        }
        return rows;
    }

    public long count(Filter filter) {
        CriteriaQuery<Long> query = builder.createQuery(Long.class);
        query.select(builder.count(where(query, filter)));
        return entityManager.createQuery(query).getSingleResult();
    }

    /** Waits for other writers of these rows, and keeps them out until the transaction ends. */
    public void lock(Filter filter) {
        CriteriaQuery<Long> query = builder.createQuery(Long.class);
        Path<Long> id = where(query, filter).get(BaseEntity_.id);
        query.select(id).orderBy(builder.asc(id));
        entityManager
                .createQuery(query)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList();
    }

    /** The highest value of an attribute among the rows that refer to each of these ids. */
    public Map<Long, Long> highest(String attribute, Field reference, Set<Long> ids) {
        CriteriaQuery<Tuple> query = builder.createTupleQuery();
        Root<E> root = where(query, Filter.in(reference.name(), ids));
        Path<Long> target = root.get(reference.attribute()).get(BaseEntity_.ID);
        query.multiselect(target, builder.max(root.<Long>get(attribute))).groupBy(target);
        return entityManager.createQuery(query).getResultList().stream()
                .collect(toMap(row -> row.get(0, Long.class), row -> row.get(1, Long.class)));
    }

    /** The values of one field, without loading the rows. */
    public <T> Set<T> values(String attribute, Class<T> kind, Filter filter) {
        CriteriaQuery<T> query = builder.createQuery(kind);
        query.select(where(query, filter).get(attribute));
        return Set.copyOf(entityManager.createQuery(query).getResultList());
    }

    /** The values of some fields, without loading the rows. */
    public List<Values> values(List<Field> fields, Filter filter) {
        CriteriaQuery<Tuple> query = builder.createTupleQuery();
        Source source = new Source(where(query, filter), type);
        query.multiselect(fields.stream()
                .<Selection<?>>map(field -> source.column(field.name()).path())
                .toList());
        try (Stream<Tuple> rows = entityManager.createQuery(query).getResultStream()) {
            return rows.map(row -> {
                        Map<String, @Nullable Object> values = new HashMap<>();
                        IntStream.range(0, fields.size())
                                .forEach(index -> values.put(fields.get(index).name(), row.get(index)));
                        return new Values(values);
                    })
                    .toList();
        }
    }

    /** Of all matches, in the query's order and as the database hands them over. Close the stream. */
    Stream<Long> ids(Query sorted, LanguageChoice languages) {
        CriteriaQuery<Long> query = builder.createQuery(Long.class);
        Root<E> root = where(query, sorted.filter());
        query.select(root.get(BaseEntity_.id))
                .orderBy(new Sorting(builder, query, languages).orders(new Source(root, type), sorted.sorts()));
        return entityManager
                .createQuery(query)
                .setHint(HibernateHints.HINT_FETCH_SIZE, Query.MAX_LIMIT)
                .getResultStream();
    }

    /** The first ids that the database comes upon, once for each filter that matches. Each filter can use its index. */
    List<Long> anyIds(List<Filter> alternatives, int limit) {
        return alternatives.stream()
                .map(filter -> {
                    CriteriaQuery<Long> query = builder.createQuery(Long.class);
                    return query.select(where(query, filter).get(BaseEntity_.id));
                })
                .reduce((some, more) -> ((HibernateCriteriaBuilder) builder).unionAll(some, more))
                .map(query ->
                        entityManager.createQuery(query).setMaxResults(limit).getResultList())
                .orElse(List.of());
    }

    public Map<Long, String> labels(Filter filter, int limit) {
        CriteriaQuery<Tuple> query = builder.createTupleQuery();
        Root<E> root = where(query, filter);
        Path<Long> id = root.get(BaseEntity_.id);
        Path<String> label = root.get(type.labelField().attribute());
        query.multiselect(id, label).orderBy(builder.asc(SqlFunctions.sortKey(builder, label)), builder.asc(id));
        Map<Long, String> labels = new LinkedHashMap<>();
        for (Tuple row : entityManager.createQuery(query).setMaxResults(limit).getResultList()) {
            labels.put(row.get(id), row.get(label));
        }
        return labels;
    }

    /** One query for each collection: fetching two at once would multiply their rows. */
    private void fetchCollections(Filter filter) {
        for (Field field : type.fields()) {
            if (field.kind() == Kind.TEXTS || field.kind() == Kind.REFERENCES) {
                CriteriaQuery<E> query = builder.createQuery(entityClass);
                Root<E> root = where(query, filter);
                root.fetch(field.attribute(), JoinType.LEFT);
                entityManager.createQuery(query.select(root)).getResultList();
            }
        }
    }

    private CriteriaQuery<E> byId(Filter filter) {
        CriteriaQuery<E> query = builder.createQuery(entityClass);
        Root<E> root = where(query, filter);
        return query.select(root).orderBy(builder.asc(root.get(BaseEntity_.id)));
    }

    private Root<E> where(CriteriaQuery<?> query, Filter filter) {
        Root<E> root = query.from(entityClass);
        query.where(new Conditions(builder, entityManager.getMetamodel(), query).where(new Source(root, type), filter));
        return root;
    }
}
