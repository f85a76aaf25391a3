package org.canopy.dao.generic;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Metamodel;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.ValueLabel;
import org.canopy.dao.database.SqlFunctions;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Searches;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.generic.BaseEntity_;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Turns filters into predicates with bound values.
 * @param ofShape whether the filters are those of a {@link Shape}
 * @param rowByRow whether the query is narrow, so that texts are best looked up for each of its rows
 */
record Conditions(CriteriaBuilder builder, Metamodel model, CriteriaQuery<?> query, boolean ofShape, boolean rowByRow) {
    Conditions(CriteriaBuilder builder, Metamodel model, CriteriaQuery<?> query) {
        this(builder, model, query, false, false);
    }

    private static final Instant FIRST_TIME = Instant.parse("1000-01-02T00:00:00Z");
    private static final Instant LAST_TIME = Instant.parse("9999-12-30T00:00:00Z");
    private static final char ESCAPE = '!';
    private static final int SHORTEST_INDEXED_TEXT = 3;
    private static final String AROUND_LABELS = "^..$|(^.|\"[}],)[{]\"value\":[^,]*,\"label\":\"|\"[}].$";

    /** For the condition of a whole query. */
    Predicate where(Source source, Filter filter) {
        List<Filter> parts = parts(filter).toList();
        boolean wide = searchesWidely(builder, filter);
        return builder.and(parts.stream()
                .map(part -> wide && part instanceof Filter.Search search
                        ? searchWidely(source, search.text())
                        : of(source, part))
                .toArray(Predicate[]::new));
    }

    static boolean searches(Filter filter) {
        return parts(filter).anyMatch(part -> part instanceof Filter.Search);
    }

    /** Without indexes there is nothing to gain, and H2 would run the queries of a wide search again for each row. */
    static boolean searchesWidely(CriteriaBuilder builder, Filter filter) {
        return searches(filter) && SqlFunctions.hasSearchIndexes(builder) && !isNarrow(filter);
    }

    static Stream<Filter> parts(Filter filter) {
        if (filter instanceof Filter.Any any && any.conditions().size() == 1) {
            return parts(any.conditions().get(0));
        }
        return filter instanceof Filter.All all
                ? all.conditions().stream().flatMap(Conditions::parts)
                : Stream.of(filter);
    }

    /** A bus, a message or a list of ids has few enough rows to test each. A site does not. */
    static boolean isNarrow(Filter filter) {
        return parts(filter)
                .anyMatch(part -> (part instanceof Filter.In in && in.path().equals("id"))
                        || (part instanceof Filter.Equal equal
                                && equal.value() instanceof Long
                                && !equal.path().endsWith("siteId")));
    }

    /** Says that a joined owner is on the same bus. PostgreSQL would otherwise read the messages of all buses. */
    Stream<Predicate> ownerOnSameBus(Source source, Filter filter) {
        boolean onOneBus = parts(filter)
                .anyMatch(part ->
                        part instanceof Filter.Equal equal && equal.path().equals("busId"));
        return source
                .type()
                .owner()
                .filter(owner -> onOneBus && !owner.isNullable())
                .flatMap(owner -> source.joined(owner.attribute()))
                .stream()
                .map(owner -> builder.equal(
                        owner.column("busId").path(), source.column("busId").path()));
    }

    private Predicate of(Source source, Filter filter) {
        if (filter instanceof Filter.Equal equal) {
            return equal(source.column(equal.path()), equal.value());
        } else if (filter instanceof Filter.In in) {
            return holds(
                    source.column(in.path()),
                    id -> ofShape && !in.ids().isEmpty()
                            ? id.in(in.ids().stream()
                                    .sorted()
                                    .map(this::parameter)
                                    .toArray(Expression<?>[]::new))
                            : id.in(in.ids()));
        } else if (filter instanceof Filter.Above above) {
            return builder.gt(source.column(above.path()).path(), above.value());
        } else if (filter instanceof Filter.Between between) {
            return between(source.column(between.path()), between.from(), between.to());
        } else if (filter instanceof Filter.Contains contains) {
            return matches(source.column(contains.path()), contains.text());
        } else if (filter instanceof Filter.Translated translated) {
            return translated(source.column(translated.path()), translated.language());
        } else if (filter instanceof Filter.Linked linked) {
            return linked(source, source.column(linked.reference()), linked.condition());
        } else if (filter instanceof Filter.ReferredBy referred) {
            return referredBy(source, referred);
        } else if (filter instanceof Filter.Not not) {
            return builder.not(of(source, not.condition()));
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
        if (column.field().kind() == Kind.TAGS) {
            return hasTag(column, value);
        } else if (value == null) {
            return builder.not(holds(column, Expression::isNotNull));
        } else if (isNeverStored(value)) {
            return builder.disjunction();
        } else if (ofShape && value instanceof Long number) {
            return holds(column, id -> builder.equal(id, parameter(number)));
        }
        if (column.field().isDerived()) {
            return column.field().kind() == Kind.DECIMAL
                    ? between(column, value, value)
                    : builder.equal(
                            column.value(builder),
                            value instanceof Enum<?> choice
                                    ? choice.name()
                                    : value instanceof String text ? DerivedColumns.escaped(text) : value);
        }
        return holds(column, stored -> {
            // Entities keep as text the choices whose enums they cannot see.
            boolean asText = value instanceof Enum<?> && stored.getJavaType() == String.class;
            return builder.equal(stored, asText ? ((Enum<?>) value).name() : withinCalendar(value));
        });
    }

    /** Null finds the records without any. No tag has a quote in it. */
    private Predicate hasTag(Source.Column column, @Nullable Object tag) {
        Expression<String> json = builder.function(SqlFunctions.JSON_TEXT, String.class, column.path());
        if (tag == null) {
            return builder.equal(builder.coalesce(json, "[]"), "[]");
        }
        return isNeverStored(tag) || tag.toString().contains(",")
                ? builder.disjunction()
                : builder.like(json, containing("\"" + DerivedColumns.escaped(tag.toString()) + "\""), ESCAPE);
    }

    private static String containing(String text) {
        return "%" + text.replaceAll("[!%_]", ESCAPE + "$0") + "%";
    }

    private Expression<Long> parameter(long number) {
        return builder.parameter(Long.class, Shape.parameter(number));
    }

    private Predicate between(Source.Column column, @Nullable Object from, @Nullable Object to) {
        Expression<Comparable<Object>> value = comparable(column, column.value(builder));
        return builder.and(
                from == null ? builder.conjunction() : builder.greaterThanOrEqualTo(value, limit(column, from)),
                to == null ? builder.conjunction() : builder.lessThanOrEqualTo(value, limit(column, to)));
    }

    private Expression<Comparable<Object>> limit(Source.Column column, Object value) {
        // A decimal travels as text, as it is stored, so that no driver rounds it.
        return comparable(
                column,
                ((HibernateCriteriaBuilder) builder)
                        .value(value instanceof BigDecimal number ? number.toString() : withinCalendar(value)));
    }

    /** Nothing stored lies beyond the years that every database knows, so their ends stand for any time further out. */
    private static Object withinCalendar(Object value) {
        if (value instanceof Instant time) {
            return time.isBefore(FIRST_TIME) ? FIRST_TIME : time.isAfter(LAST_TIME) ? LAST_TIME : time;
        }
        return value;
    }

    @SuppressWarnings("unchecked") // Only numbers and instants have ranges.
    private Expression<Comparable<Object>> comparable(Source.Column column, Expression<?> value) {
        boolean decimal = column.field().kind() == Kind.DECIMAL;
        return (Expression<Comparable<Object>>)
                (decimal ? builder.function(SqlFunctions.AS_NUMBER, BigDecimal.class, value) : value);
    }

    private Predicate translated(Source.Column column, String language) {
        Subquery<Integer> translation = query.subquery(Integer.class);
        translation
                .select(builder.literal(1))
                .where(builder.equal(column.textsIn(translation).key(), language));
        return builder.exists(translation);
    }

    private Predicate linked(Source source, Source.Column reference, Filter condition) {
        if (reference.field().kind() == Kind.REFERENCE) {
            return of(source.follow(reference.field().attribute()), condition);
        }
        Subquery<Integer> entries = query.subquery(Integer.class);
        Source entry =
                new Source(reference.entriesIn(entries), reference.field().target());
        return builder.exists(entries.select(builder.literal(1)).where(of(entry, condition)));
    }

    private Predicate referredBy(Source source, Filter.ReferredBy filter) {
        EntityType<?> entity = Controllers.entityOf(model, filter.table());
        Subquery<Integer> referrers = query.subquery(Integer.class);
        Source referrer = new Source(referrers.from(entity), RecordType.of(filter.table()));
        Predicate pointsHere = builder.equal(
                referrer.column(filter.reference()).path(), source.column("id").path());
        return builder.exists(referrers.select(builder.literal(1)).where(pointsHere, of(referrer, filter.condition())));
    }

    private Predicate search(Source source, String text) {
        return builder.or(each(source, Searches.inList(source.type(), text)));
    }

    /** A query for each field, since an "or" across tables can use no index. */
    private Predicate searchWidely(Source source, String text) {
        return Searches.inList(source.type(), text).stream()
                .map(alternative -> {
                    Subquery<Long> ids = query.subquery(Long.class);
                    Source candidate = new Source(ids.from(source.from().getJavaType()), source.type());
                    return ids.select(candidate.column("id").path()).where(of(candidate, alternative));
                })
                .reduce((some, more) -> ((HibernateCriteriaBuilder) builder).unionAll(some, more))
                .<Predicate>map(
                        ids -> builder.in(source.column("id").<Long>path()).value(ids))
                .orElseGet(builder::disjunction);
    }

    private Predicate matches(Source.Column column, String text) {
        if (column.field().kind() == Kind.INTEGER) {
            return Notation.wholeNumber(text)
                    .filter(number -> number == number.intValue())
                    .map(number -> builder.equal(column.value(builder), number.intValue()))
                    .orElseGet(builder::disjunction);
        } else if (column.field().holds(ValueLabel.class)) {
            return inLabels(column, DerivedColumns.escaped(text));
        } else if (column.field().isDerived()) {
            return contains(builder, column.value(builder), DerivedColumns.escaped(text));
        }
        return this.<String>holds(column, stored -> contains(builder, stored, text));
    }

    /** The first condition can use an index. The second leaves out the JSON around the labels. */
    private Predicate inLabels(Source.Column column, String text) {
        HibernateCriteriaBuilder values = (HibernateCriteriaBuilder) builder;
        Expression<String> json = builder.function(SqlFunctions.LOWER_JSON, String.class, column.path());
        Expression<String> labels = builder.function(
                SqlFunctions.REPLACE_ALL, String.class, json, values.value(AROUND_LABELS), values.value("\n"));
        return builder.and(like(builder, json, text), like(builder, labels, text));
    }

    static Predicate contains(CriteriaBuilder builder, Expression<String> stored, String text) {
        return isNeverStored(text) ? builder.disjunction() : like(builder, builder.lower(stored), text);
    }

    /**
     * An index cannot find a short text. A plan that PostgreSQL keeps from longer ones would read all of the index for
     * it, so it gets an expression that has none.
     */
    private static Predicate like(CriteriaBuilder builder, Expression<String> lowered, String text) {
        String pattern = containing(text.toLowerCase(Locale.ROOT));
        return builder.like(
                text.length() < SHORTEST_INDEXED_TEXT ? builder.concat(lowered, builder.literal("")) : lowered,
                pattern,
                ESCAPE);
    }

    /** PostgreSQL cannot even look for a text with a NUL in it. */
    private static boolean isNeverStored(Object value) {
        return value instanceof String text && text.indexOf('\0') >= 0;
    }

    /** Tests a field's value, or whether any of its entries passes. */
    private <T> Predicate holds(Source.Column column, Function<Expression<T>, Predicate> test) {
        Kind kind = column.field().kind();
        if (kind != Kind.TEXTS && kind != Kind.REFERENCES) {
            return test.apply(column.value(builder));
        }
        Subquery<Long> entries = query.subquery(Long.class);
        @SuppressWarnings("unchecked") // The field's kind fixes the type, as it does for a path.
        Expression<T> entry = kind == Kind.TEXTS
                ? (Expression<T>) column.textsIn(entries).value()
                : column.entriesIn(entries).get(BaseEntity_.ID);
        entries.where(test.apply(entry));
        // PostgreSQL may answer "exists" by searching the texts of the whole company first. It cannot so answer a
        // count.
        return rowByRow && kind == Kind.TEXTS
                ? builder.gt(entries.select(builder.count(builder.literal(1))), 0)
                : builder.exists(entries.select(builder.literal(1L)));
    }
}
