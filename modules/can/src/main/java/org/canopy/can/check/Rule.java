package org.canopy.can.check;

/** The kinds of finding. Scripts rely on the codes. */
public enum Rule {
    SIGNAL_OVERLAP("signal-overlap", Severity.ERROR),
    SIGNAL_OUTSIDE_MESSAGE("signal-outside-message", Severity.ERROR),
    ID_TOO_LARGE("id-too-large", Severity.ERROR),
    MINIMUM_ABOVE_MAXIMUM("minimum-above-maximum", Severity.ERROR),
    LENGTH_NEEDS_FD("length-needs-fd", Severity.WARNING),
    DUPLICATE_MESSAGE_NAME("duplicate-message-name", Severity.WARNING),
    DUPLICATE_SIGNAL_NAME("duplicate-signal-name", Severity.WARNING),
    MULTIPLEXOR_MISSING("multiplexor-missing", Severity.WARNING),
    FLOAT_LENGTH("float-length", Severity.WARNING),
    SIGNAL_WITHOUT_BITS("signal-without-bits", Severity.WARNING),
    OVERLAPS_NOT_LISTED("overlaps-not-listed", Severity.WARNING),
    RANGE_EXCEEDS_BITS("range-exceeds-bits", Severity.HINT);

    private final String code;
    private final Severity severity;

    Rule(String code, Severity severity) {
        this.code = code;
        this.severity = severity;
    }

    public String code() {
        return code;
    }

    public Severity severity() {
        return severity;
    }
}
