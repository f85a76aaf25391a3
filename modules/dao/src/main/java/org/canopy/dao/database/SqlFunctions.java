package org.canopy.dao.database;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;
import org.hibernate.boot.model.FunctionContributions;
import org.hibernate.boot.model.FunctionContributor;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.PostgreSQLDialect;

/** The SQL that differs between databases. */
public class SqlFunctions implements FunctionContributor {
    /** A decimal's text as a number, for sorting. */
    public static final String AS_NUMBER = "as_number";

    /** A text that compares by its code points, whatever collation the DBA has chosen. */
    public static final String BY_CODE_POINT = "by_code_point";

    /** Without regard to case, and the same on every database. */
    public static Expression<String> sortKey(CriteriaBuilder builder, Expression<String> text) {
        return builder.function(BY_CODE_POINT, String.class, builder.lower(text));
    }

    @Override
    public void contributeFunctions(FunctionContributions functions) {
        Dialect dialect = functions.getDialect();
        String widestNumber =
                dialect instanceof H2Dialect ? "decfloat" : dialect instanceof PostgreSQLDialect ? "numeric" : "double";
        functions
                .getFunctionRegistry()
                .registerPattern(
                        BY_CODE_POINT,
                        dialect instanceof PostgreSQLDialect ? "(?1 collate \"C\")" : "?1",
                        functions.getTypeConfiguration().getBasicTypeForJavaType(String.class));
        functions
                .getFunctionRegistry()
                .registerPattern(
                        AS_NUMBER,
                        "cast(?1 as " + widestNumber + ")",
                        functions.getTypeConfiguration().getBasicTypeForJavaType(BigDecimal.class));
    }
}
