package org.canopy.dto.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Limits when a field can be written or read. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Access {
    Mode value();

    enum Mode {
        READ_WRITE,
        /** Canopy or an import sets it. */
        READ_ONLY,
        CREATE_ONLY,
        /** A secret: it reads as empty and stays out of history. */
        WRITE_ONLY
    }
}
