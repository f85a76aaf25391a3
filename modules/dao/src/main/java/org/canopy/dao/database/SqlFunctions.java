package org.canopy.dao.database;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;
import org.hibernate.boot.model.FunctionContributions;
import org.hibernate.boot.model.FunctionContributor;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.query.sqm.NodeBuilder;

/** The SQL that differs between databases. */
public class SqlFunctions implements FunctionContributor {
    /** A decimal's text as a number, for sorting. */
    public static final String AS_NUMBER = "as_number";

    /** A text that compares by its code points, whatever collation the DBA has chosen. */
    public static final String BY_CODE_POINT = "by_code_point";

    /** Of a column of attributes, the text of the one whose JSON begins as the second argument says; null if it has none. */
    public static final String ATTRIBUTE_TEXT = "attribute_text";

    /** The same as a number; null too if it is a text. */
    public static final String ATTRIBUTE_NUMBER = "attribute_number";

    /** A JSON column as a text. */
    public static final String JSON_TEXT = "json_text";

    /** The same in lower case. */
    public static final String LOWER_JSON = "lower_json";

    /** A text with the third argument in place of each match of a pattern. */
    public static final String REPLACE_ALL = "replace_all";

    /** Without regard to case, and the same on every database. */
    public static Expression<String> sortKey(CriteriaBuilder builder, Expression<String> text) {
        return builder.function(BY_CODE_POINT, String.class, builder.lower(text));
    }

    /** Only PostgreSQL has indexes for finding a text within a text. */
    public static boolean hasSearchIndexes(CriteriaBuilder builder) {
        return ((NodeBuilder) builder).getSessionFactory().getJdbcServices().getDialect() instanceof PostgreSQLDialect;
    }

    @Override
    public void contributeFunctions(FunctionContributions functions) {
        Dialect dialect = functions.getDialect();
        String widestNumber =
                dialect instanceof H2Dialect ? "decfloat" : dialect instanceof PostgreSQLDialect ? "numeric" : "double";
        boolean postgres = dialect instanceof PostgreSQLDialect;
        String rest = "substring(?1 from nullif(position(?2 in ?1), 0) + char_length(?2))";
        String end = "position('\",\"number\"' in " + rest + ")";
        String text = "substring(" + rest + " from 1 for " + end + " - 1)";
        register(functions, BY_CODE_POINT, postgres ? "(?1 collate \"C\")" : "?1", String.class);
        register(functions, AS_NUMBER, "cast(?1 as " + widestNumber + ")", BigDecimal.class);
        register(functions, ATTRIBUTE_TEXT, text, String.class);
        register(
                functions,
                ATTRIBUTE_NUMBER,
                "cast(case when position('\",\"number\":true' in %s) = %s then %s end as %s)"
                        .formatted(rest, end, text, widestNumber),
                BigDecimal.class);
        register(functions, JSON_TEXT, "?1", String.class);
        register(functions, LOWER_JSON, "lower(?1)", String.class);
        register(functions, REPLACE_ALL, "regexp_replace(?1, ?2, ?3" + (postgres ? ", 'g')" : ")"), String.class);
    }

    private static void register(FunctionContributions functions, String name, String pattern, Class<?> result) {
        functions
                .getFunctionRegistry()
                .registerPattern(name, pattern, functions.getTypeConfiguration().getBasicTypeForJavaType(result));
    }
}
