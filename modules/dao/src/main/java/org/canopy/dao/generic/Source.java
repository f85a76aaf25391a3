package org.canopy.dao.generic;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.MapJoin;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.Optional;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.generic.BaseEntity_;
import org.hibernate.query.criteria.JpaEntityJoin;
import org.hibernate.query.sqm.NodeBuilder;
import org.hibernate.query.sqm.tree.SqmJoinType;
import org.hibernate.query.sqm.tree.from.SqmEntityJoin;
import org.hibernate.query.sqm.tree.from.SqmFrom;
import org.hibernate.query.sqm.tree.select.SqmSubQuery;

/** A table within a query. */
record Source(From<?, ?> from, RecordType<?> type) {
    /** A field within a query. */
    record Column(From<?, ?> from, Field field) {
        /** Its value; for a reference the id, which needs no join. */
        <T> Path<T> path() {
            if (field.isLoose()) {
                return from.get(field.name());
            }
            return field.kind() == Kind.REFERENCE
                    ? from.get(field.attribute()).get(BaseEntity_.ID)
                    : from.get(field.attribute());
        }

        /** The same for a derived field too. */
        @SuppressWarnings("unchecked") // The field's kind fixes the type, as it does for a path.
        <T> Expression<T> value(CriteriaBuilder builder) {
            return field.isDerived() ? (Expression<T>) new DerivedColumns(builder, from).of(field) : path();
        }

        /** The entries of its translated texts or list of references, in a subquery tied to this row. */
        Join<?, ?> entriesIn(Subquery<?> subquery) {
            return owner(subquery).join(field.attribute());
        }

        MapJoin<?, String, String> textsIn(Subquery<?> subquery) {
            return owner(subquery).joinMap(field.attribute());
        }

        private From<?, ?> owner(Subquery<?> subquery) {
            if (from instanceof SqmEntityJoin<?> loose) {
                return ((SqmSubQuery<?>) subquery).correlate(loose);
            }
            return from instanceof Root<?> root ? subquery.correlate(root) : subquery.correlate((Join<?, ?>) from);
        }
    }

    Column column(String path) {
        int dot = path.indexOf('.');
        return dot < 0
                ? new Column(from, type.field(path))
                : follow(path.substring(0, dot)).column(path.substring(dot + 1));
    }

    /** A reference that may be empty is joined left, so that its row stays. Other joins leave the database free to start at their end. */
    Source follow(String attribute) {
        Field reference = type.field(attribute + "Id");
        if (reference.isLoose()) {
            return followLoose(reference);
        }
        boolean optional = reference.isNullable()
                || from instanceof SqmEntityJoin<?>
                || (from instanceof Join<?, ?> join && join.getJoinType() == JoinType.LEFT);
        return joined(attribute)
                .orElseGet(() -> new Source(
                        from.join(attribute, optional ? JoinType.LEFT : JoinType.INNER), reference.target()));
    }

    /** Empty if the query has not followed this reference. */
    Optional<Source> joined(String attribute) {
        return from.getJoins().stream()
                .filter(join -> join.getAttribute().getName().equals(attribute))
                .findFirst()
                .map(join -> new Source(join, type.field(attribute + "Id").target()));
    }

    /** Its entity has no association to follow. */
    private Source followLoose(Field reference) {
        SqmFrom<?, ?> owner = (SqmFrom<?, ?>) from;
        NodeBuilder builder = owner.nodeBuilder();
        JpaEntityJoin<?> target = owner.join(
                Controllers.entityOf(
                                builder.getDomainModel(), reference.target().javaType())
                        .getJavaType(),
                SqmJoinType.LEFT);
        target.on(builder.equal(target.get(BaseEntity_.ID), from.get(reference.name())));
        return new Source(target, reference.target());
    }
}
