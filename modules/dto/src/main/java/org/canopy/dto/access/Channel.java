package org.canopy.dto.access;

/** What a change came through. */
public enum Channel {
    PAGE,
    API,
    IMPORT,
    /** Canopy itself, setting up an empty database. */
    SYSTEM
}
