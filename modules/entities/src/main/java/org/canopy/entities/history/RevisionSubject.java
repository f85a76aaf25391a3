package org.canopy.entities.history;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** A record that a revision is about, and where it was. The ids are plain, because a revision outlives them. */
@Embeddable
public record RevisionSubject(
        String tableName,
        long recordId,
        String label,
        String action,
        @Nullable Long siteId,
        @Nullable Long busId) {}
