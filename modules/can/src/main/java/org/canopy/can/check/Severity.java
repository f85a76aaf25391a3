package org.canopy.can.check;

public enum Severity {
    /** The bus cannot work like this. An edit that adds one is refused. */
    ERROR,
    WARNING,
    HINT
}
