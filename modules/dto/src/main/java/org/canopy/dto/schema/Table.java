package org.canopy.dto.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a kind of record. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Table {
    /** Plural and kebab-case, as in addresses. */
    String value();

    /** The field that stands for a record wherever it is referred to. */
    String label() default "name";

    /** A field that is shown after the label, where that says too little alone. */
    String caption() default "";

    /** False if the usual form cannot make a record, as it could not show a token's secret. */
    boolean createdByForm() default true;

    boolean deletable() default true;
}
