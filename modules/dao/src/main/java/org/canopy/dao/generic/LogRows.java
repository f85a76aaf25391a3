package org.canopy.dao.generic;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.function.BiFunction;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;

/**
 * Pages through rows that are no table of records, by the usual filters and sorts.
 *
 * @param type its filterable fields are attributes of the entity
 * @param scope a condition that no filter can express
 */
public record LogRows<E>(
        EntityManager entityManager,
        Class<E> entity,
        RecordType<?> type,
        BiFunction<CriteriaQuery<?>, Root<E>, Predicate> scope) {

    public Page<E> page(Query page, LanguageChoice languages) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        CriteriaQuery<Long> count = builder.createQuery(Long.class);
        count.select(builder.count(where(count, page.filter())));
        CriteriaQuery<E> rows = builder.createQuery(entity);
        Root<E> root = where(rows, page.filter());
        rows.select(root).orderBy(new Sorting(builder, rows, languages).orders(new Source(root, type), page.sorts()));
        return new Page<>(
                entityManager.createQuery(count).getSingleResult(),
                entityManager
                        .createQuery(rows)
                        .setFirstResult(page.offset())
                        .setMaxResults(page.limit())
                        .getResultList());
    }

    private Root<E> where(CriteriaQuery<?> query, Filter filter) {
        Root<E> root = query.from(entity);
        query.where(
                new Conditions(entityManager.getCriteriaBuilder(), entityManager.getMetamodel(), query)
                        .where(new Source(root, type), filter),
                scope.apply(query, root));
        return root;
    }

    /** Whether a text contains another, in any case. */
    public static Predicate contains(CriteriaBuilder builder, Expression<String> stored, String text) {
        return Conditions.contains(builder, stored, text);
    }
}
