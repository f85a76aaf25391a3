package org.canopy.dto.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Where pages show a {@link Derived} field. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Shown {
    /** The stored field that it follows. */
    String after();

    When when() default When.ALWAYS;

    enum When {
        ALWAYS,
        ON_J1939,
        /** For the users who count so. Routes and spreadsheets do without it. */
        COUNTING_FROM_LSB
    }
}
