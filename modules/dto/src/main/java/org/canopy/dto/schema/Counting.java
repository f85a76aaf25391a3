package org.canopy.dto.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** This text is mostly a number, so it sorts as if it had zeros before it: 01, 2, 10. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Counting {
    /** The length that it is filled up to. */
    int WIDTH = 64;
}
