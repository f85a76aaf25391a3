package org.canopy.dao.generic;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Predicate;
import java.math.BigDecimal;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.network.CanId;
import org.canopy.dao.database.SqlFunctions;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** Works out in SQL what a record's derived fields work out in Java, so that lists filter and sort by them. */
record DerivedColumns(CriteriaBuilder builder, From<?, ?> from) {
    /** An enumerated attribute is its index. */
    Expression<?> of(Field field) {
        boolean numeric = field.kind() == Kind.INTEGER || field.kind() == Kind.DECIMAL;
        return field.dbcAttribute()
                .<Expression<?>>map(name -> numeric
                        ? attribute(SqlFunctions.ATTRIBUTE_NUMBER, BigDecimal.class, name)
                        : attribute(SqlFunctions.ATTRIBUTE_TEXT, String.class, name))
                .orElseGet(() -> idPart(field.name()));
    }

    /** A text as it stands within the JSON of a column. */
    static String escaped(String text) {
        return new String(JsonStringEncoder.getInstance().quoteAsString(text));
    }

    private <T> Expression<T> attribute(String function, Class<T> type, String name) {
        return builder.function(
                function,
                type,
                from.get("attributes"),
                ((HibernateCriteriaBuilder) builder)
                        .value("{\"name\":\"" + escaped(name) + "\",\"value\":{\"text\":\""));
    }

    private Expression<Number> idPart(String name) {
        Predicate hasParts =
                builder.and(builder.isTrue(from.get("extended")), builder.le(from.get("canId"), CanId.MAX_EXTENDED));
        Predicate addressed = builder.lt(bits(16, 24), J1939Id.FIRST_BROADCAST_FORMAT);
        CriteriaBuilder.Case<Number> part = builder.selectCase();
        return switch (name) {
            case "priority" -> part.when(hasParts, bits(26, 29));
            case "sourceAddress" -> part.when(hasParts, bits(0, 8));
            case "destinationAddress" -> part.when(builder.and(hasParts, addressed), bits(8, 16));
            case "pgn" ->
                part.when(builder.and(hasParts, addressed), builder.diff(bits(8, 26), bits(8, 16)))
                        .when(hasParts, bits(8, 26));
            default -> throw new IllegalArgumentException("The database cannot work out " + name);
        };
    }

    /** The division has no remainder, since databases differ in what they do with one. */
    private Expression<Number> bits(int lowest, int end) {
        Expression<Integer> id = from.get("canId");
        return builder.quot(
                builder.diff(builder.mod(id, builder.literal(1 << end)), builder.mod(id, builder.literal(1 << lowest))),
                builder.literal(1 << lowest));
    }
}
