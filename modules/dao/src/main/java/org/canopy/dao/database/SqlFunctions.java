package org.canopy.dao.database;

import java.math.BigDecimal;
import org.hibernate.boot.model.FunctionContributions;
import org.hibernate.boot.model.FunctionContributor;
import org.hibernate.dialect.H2Dialect;

/** The SQL that differs between databases. */
public class SqlFunctions implements FunctionContributor {
    /** A decimal's text as a number, for sorting. */
    public static final String AS_NUMBER = "as_number";

    @Override
    public void contributeFunctions(FunctionContributions functions) {
        String widestNumber = functions.getDialect() instanceof H2Dialect ? "decfloat" : "numeric";
        functions
                .getFunctionRegistry()
                .registerPattern(
                        AS_NUMBER,
                        "cast(?1 as " + widestNumber + ")",
                        functions.getTypeConfiguration().getBasicTypeForJavaType(BigDecimal.class));
    }
}
