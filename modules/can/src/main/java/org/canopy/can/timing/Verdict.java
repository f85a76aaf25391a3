package org.canopy.can.timing;

/** What the analysis says of a message. */
public enum Verdict {
    /** It and the messages before it fill the bus, so it may wait for ever. */
    UNBOUNDED,
    MISSED,
    MET,
    NO_PERIOD,
    /** One frame of its kind cannot carry it. */
    TOO_LONG,
    /** Its packets count in the load. The protocol spaces them, so no response time follows from arbitration. */
    TRANSPORTED;

    public boolean isAnalysed() {
        return this != NO_PERIOD && this != TOO_LONG && this != TRANSPORTED;
    }
}
