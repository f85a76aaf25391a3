package org.canopy.dto.query;

import java.io.Serializable;

/** Orders by the field at this path, which is written as for a {@link Filter}. */
public record Sort(String path, boolean descending) implements Serializable {
    public static Sort by(String path) {
        return new Sort(path, false);
    }
}
