package org.canopy.dao.generic;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.engine.spi.SessionImplementor;

/** Makes the queries on one table, and keeps those that differ only in their ids. */
final class Queries<E extends BaseEntity> {
    private static final int MOST_KEPT = 100;

    /** Adds to a query all but its condition. */
    interface Selection<E, T> {
        void addTo(CriteriaQuery<T> query, Root<E> root);
    }

    private record Key(Object selection, Filter shape) {}

    private final Class<E> entityClass;
    private final RecordType<?> type;
    private final Map<Key, CriteriaQuery<?>> kept = new ConcurrentHashMap<>();

    Queries(Class<E> entityClass, RecordType<?> type) {
        this.entityClass = entityClass;
        this.type = type;
    }

    /** The name is equal for equal selections. */
    @SuppressWarnings("unchecked") // The name fixes the type.
    <T> TypedQuery<T> of(
            EntityManager entityManager, Object name, Class<T> result, Filter filter, Selection<E, T> selection) {
        Shape shape = Shape.of(type, filter).orElse(null);
        if (shape == null) {
            return entityManager.createQuery(build(entityManager, result, filter, selection));
        }
        if (kept.size() > MOST_KEPT) {
            kept.clear();
        }
        CriteriaQuery<T> criteria = (CriteriaQuery<T>) kept.computeIfAbsent(
                new Key(name, shape.filter()), first -> build(entityManager, result, shape.filter(), true, selection));
        TypedQuery<T> query = uncopied(entityManager.unwrap(SessionImplementor.class), criteria);
        for (int number = 0; number < shape.ids().size(); number++) {
            query.setParameter(Shape.parameter(number), shape.ids().get(number));
        }
        return query;
    }

    <T> CriteriaQuery<T> build(EntityManager entityManager, Class<T> result, Filter filter, Selection<E, T> selection) {
        return build(entityManager, result, filter, false, selection);
    }

    private <T> CriteriaQuery<T> build(
            EntityManager entityManager, Class<T> result, Filter filter, boolean isShape, Selection<E, T> selection) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        CriteriaQuery<T> query = builder.createQuery(result);
        Root<E> root = query.from(entityClass);
        Source source = new Source(root, type);
        Conditions conditions =
                new Conditions(builder, entityManager.getMetamodel(), query, isShape, Conditions.isNarrow(filter));
        Predicate matches = conditions.where(source, filter);
        selection.addTo(query, root);
        query.where(Stream.concat(Stream.of(matches), conditions.ownerOnSameBus(source, filter))
                .toArray(Predicate[]::new));
        return query;
    }

    /** Hibernate finds a query's SQL again by the identity of its tree. */
    private static <T> TypedQuery<T> uncopied(SessionImplementor session, CriteriaQuery<T> criteria) {
        session.setCriteriaCopyTreeEnabled(false);
        try {
            org.hibernate.query.Query<T> query = session.createQuery(criteria);
            query.setQueryPlanCacheable(true);
            return query;
        } finally {
            session.setCriteriaCopyTreeEnabled(true);
        }
    }
}
