package org.canopy.dto.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The field holds the id of another record, or a list of such ids. Its name ends in {@code Id} or {@code Ids}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Reference {
    Class<? extends Dto> value();

    OnDelete onDelete() default OnDelete.REFUSE;

    /** What happens when the other record is deleted. */
    enum OnDelete {
        REFUSE,
        /** This record goes with it; from a list, only the entry goes. */
        FOLLOW,
        /** The id stays, and leads somewhere again once the record is restored. The entity holds it as a plain number. */
        DANGLE
    }
}
