package org.canopy.can.diff;

public enum Side {
    OURS,
    THEIRS
}
