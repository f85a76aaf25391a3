package org.canopy.dao.generic;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.entities.generic.BaseEntity_;
import org.jspecify.annotations.Nullable;

/** Turns filters into predicates with bound values. */
record Conditions(CriteriaBuilder builder, CriteriaQuery<?> query) {
    private static final char ESCAPE = '!';

    Predicate of(Source source, Filter filter) {
        if (filter instanceof Filter.Equal equal) {
            return equal(source.column(equal.path()), equal.value());
        } else if (filter instanceof Filter.In in) {
            return holds(source.column(in.path()), id -> id.in(in.ids()));
        } else if (filter instanceof Filter.Above above) {
            return builder.gt(source.column(above.path()).path(), above.value());
        } else if (filter instanceof Filter.Search search) {
            return search(source, search.text());
        } else if (filter instanceof Filter.All all) {
            return builder.and(each(source, all.conditions()));
        }
        return builder.or(each(source, ((Filter.Any) filter).conditions()));
    }

    private Predicate[] each(Source source, List<Filter> filters) {
        return filters.stream().map(filter -> of(source, filter)).toArray(Predicate[]::new);
    }

    private Predicate equal(Source.Column column, @Nullable Object value) {
        if (value == null) {
            return builder.not(holds(column, Expression::isNotNull));
        }
        return holds(column, stored -> {
            // Entities keep as text the choices whose enums they cannot see.
            boolean asText = value instanceof Enum<?> && stored.getJavaType() == String.class;
            return builder.equal(stored, asText ? ((Enum<?>) value).name() : value);
        });
    }

    private Predicate search(Source source, String text) {
        return builder.or(source.type().fields().stream()
                .filter(Field::isSearched)
                .map(field -> matches(source.column(field.name()), text))
                .toArray(Predicate[]::new));
    }

    private Predicate matches(Source.Column column, String text) {
        if (column.field().kind() == Kind.INTEGER) {
            return Notation.wholeNumber(text)
                    .filter(number -> number == number.intValue())
                    .map(number -> builder.equal(column.path(), number.intValue()))
                    .orElseGet(builder::disjunction);
        }
        String pattern = "%" + text.toLowerCase(Locale.ROOT).replaceAll("[!%_]", ESCAPE + "$0") + "%";
        return this.<String>holds(column, stored -> builder.like(builder.lower(stored), pattern, ESCAPE));
    }

    /** Tests a field's value, or whether any of its entries passes. */
    private <T> Predicate holds(Source.Column column, Function<Expression<T>, Predicate> test) {
        Kind kind = column.field().kind();
        if (kind != Kind.TEXTS && kind != Kind.REFERENCES) {
            return test.apply(column.path());
        }
        Subquery<Integer> entries = query.subquery(Integer.class);
        @SuppressWarnings("unchecked") // The field's kind fixes the type, as it does for a path.
        Expression<T> entry = kind == Kind.TEXTS
                ? (Expression<T>) column.textsIn(entries).value()
                : column.entriesIn(entries).get(BaseEntity_.ID);
        return builder.exists(entries.select(builder.literal(1)).where(test.apply(entry)));
    }
}
