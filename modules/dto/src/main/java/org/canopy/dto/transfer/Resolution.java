package org.canopy.dto.transfer;

public enum Resolution {
    /** The usual for a record that the target lacks. */
    COPY,
    /** The usual for one that it has: that stays, and copies refer to it. */
    SKIP,
    RENAME,
    OVERWRITE,
    /** Copies lose their references to it. */
    LEAVE_OUT
}
