package org.canopy.rest.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** How the caller of a route says who they are. A route without this annotation needs a token. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Credentials {
    Scheme value();

    enum Scheme {
        NONE,
        BASIC,
        BEARER
    }
}
