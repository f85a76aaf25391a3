package org.canopy.can.timing;

/** What the analysis says of a message. */
public enum Verdict {
    /** It and the messages before it fill the bus, so it may wait for ever. */
    UNBOUNDED,
    MISSED,
    MET,
    NO_PERIOD,
    /** One frame of its kind cannot carry it. */
    TOO_LONG;

    public boolean isAnalysed() {
        return this != NO_PERIOD && this != TOO_LONG;
    }
}
