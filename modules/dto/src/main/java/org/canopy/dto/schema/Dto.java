package org.canopy.dto.schema;

import java.io.Serializable;

/** A stored record as it crosses layers. Its annotations are the one declaration of its fields. */
public interface Dto extends Serializable {
    long id();

    /** Counts the changes, so that nobody overwrites one that they have not seen. */
    int version();
}
