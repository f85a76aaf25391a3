package org.canopy.dto.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fields that a record does not store, since they are a view of those that it does. They are read and written like
 * any other. History, releases and copies have only what is stored.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Derived {
    /** Declares them. Each is read by the stored record's method of its name, or else from its {@link InAttribute}. */
    Class<? extends Record> value();
}
