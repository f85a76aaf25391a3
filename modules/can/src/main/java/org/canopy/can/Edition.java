package org.canopy.can;

/** A state of Canopy's writers. When their output is corrected there is a new one, so that a release keeps its bytes. */
public enum Edition {
    FIRST,
    /** The conforming DBC file has no bit timing. */
    SECOND;

    public static final Edition CURRENT = SECOND;
}
