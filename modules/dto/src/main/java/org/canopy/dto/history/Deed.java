package org.canopy.dto.history;

/** What a revision does as a whole. */
public enum Deed {
    CREATED,
    UPDATED,
    DELETED,
    IMPORTED,
    MERGED,
    COPIED,
    RELEASED,
    RESTORED,
    REVERTED,
    APPLIED,
    /** A draft has taken in the changes of its bus. */
    REFRESHED
}
