package org.canopy.dao.generic;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.MapJoin;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Subquery;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dao.database.SqlFunctions;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Counting;
import org.canopy.dto.schema.LanguageChoice;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** Turns sorts into an order that people expect: text without regard to case, decimals by value. */
record Sorting(CriteriaBuilder builder, CriteriaQuery<?> query, LanguageChoice languages) {
    /** Ends with the id, so that pages neither repeat nor skip rows with equal values. */
    List<Order> orders(Source source, List<Sort> sorts) {
        return Stream.concat(sorts.stream(), Stream.of(Sort.by("id")))
                .flatMap(sort -> keys(source.column(sort.path()))
                        .map(key -> sort.descending() ? builder.desc(key) : builder.asc(key)))
                .toList();
    }

    private Stream<Expression<?>> keys(Source.Column column) {
        return column.field().annotation(Counting.class).isPresent()
                ? Stream.of(SqlFunctions.sortKey(
                        builder,
                        ((HibernateCriteriaBuilder) builder)
                                .pad(CriteriaBuilder.Trimspec.LEADING, column.path(), Counting.WIDTH, '0')))
                : Stream.of(key(column));
    }

    private Expression<?> key(Source.Column column) {
        return switch (column.field().kind()) {
            case TEXT -> SqlFunctions.sortKey(builder, column.value(builder));
            case CHOICE -> builder.function(SqlFunctions.BY_CODE_POINT, String.class, column.value(builder));
            case TEXTS -> builder.function(SqlFunctions.BY_CODE_POINT, String.class, shownText(column));
            case DECIMAL -> builder.function(SqlFunctions.AS_NUMBER, BigDecimal.class, column.value(builder));
            default -> column.value(builder);
        };
    }

    private Expression<String> shownText(Source.Column column) {
        CriteriaBuilder.Coalesce<String> first = builder.coalesce();
        Stream.of(languages.preferred(), languages.fallback())
                .distinct()
                .forEach(language -> first.value(text(column, language)));
        return first.value(anyText(column));
    }

    private Expression<String> text(Source.Column column, String language) {
        MapJoin<?, String, String> texts = column.from().joinMap(column.field().attribute(), JoinType.LEFT);
        return SqlFunctions.sortKey(
                builder, texts.on(builder.equal(texts.key(), language)).value());
    }

    private Expression<String> anyText(Source.Column column) {
        Subquery<String> text = query.subquery(String.class);
        return text.select(
                builder.least(SqlFunctions.sortKey(builder, column.textsIn(text).value())));
    }
}
