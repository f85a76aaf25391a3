package org.canopy.can.diff;

/** What a difference means to an engineer. */
public enum Meaning {
    ADDED,
    REMOVED,
    RENAMED,
    NEW_IDENTIFIER,
    MOVED_BITS,
    CHANGED_SCALING,
    CHANGED_TIMING,
    CHANGED,
    /** Only how a file is written, such as the order of its messages. */
    FORM
}
