package org.canopy.dto.access;

import java.io.Serializable;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * Where a record lives or a request works: on a bus, at a site, or in the whole company.
 *
 * @param draftOf if the bus is the draft of a change request, the bus that this is about. It serves the rights, and is never sent
 */
public record Place(
        @Nullable Long siteId,
        @Nullable Long busId,
        @Access(Access.Mode.WRITE_ONLY) @Nullable Long draftOf) implements Serializable {
    public static final Place COMPANY = new Place(null, null);

    public Place(@Nullable Long siteId, @Nullable Long busId) {
        this(siteId, busId, null);
    }

    public boolean isDraft() {
        return draftOf != null;
    }

    /** For a draft, the bus that it would change. */
    public Place real() {
        return draftOf == null ? this : new Place(siteId, draftOf);
    }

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
