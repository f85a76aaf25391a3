package org.canopy.dto.access;

import java.io.Serializable;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/** Where a record lives or a request works: on a bus, at a site, or in the whole company. */
public record Place(@Nullable Long siteId, @Nullable Long busId) implements Serializable {
    public static final Place COMPANY = new Place(null, null);

    /** Whether the other place is this one or lies within it. */
    public boolean contains(Place other) {
        return (siteId == null || siteId.equals(other.siteId)) && (busId == null || busId.equals(other.busId));
    }

    /** The references of a record that is here. */
    public Values asValues() {
        return Values.of("siteId", siteId).with("busId", busId);
    }

    public static Place site(long siteId) {
        return new Place(siteId, null);
    }
}
