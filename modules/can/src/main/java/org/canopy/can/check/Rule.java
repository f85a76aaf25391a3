package org.canopy.can.check;

import org.canopy.can.text.Phrase;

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
    LENGTH_NOT_IN_FD("length-not-in-fd", Severity.WARNING),
    LABEL_EXCEEDS_BITS("label-exceeds-bits", Severity.WARNING),
    NO_SENDER("no-sender", Severity.WARNING),
    ID_NOT_ALLOWED("id-not-allowed", Severity.WARNING),
    FD_NOT_ALLOWED("fd-not-allowed", Severity.WARNING),
    BUS_OVERLOADED("bus-overloaded", Severity.WARNING),
    DEADLINE_MISSED("deadline-missed", Severity.WARNING),
    PIN_CODE_UNFIT("pin-code-unfit", Severity.WARNING),
    CODE_SIGNAL_UNCONNECTED("code-signal-unconnected", Severity.WARNING),
    SIGNAL_DIFFERS_FROM_TYPE("signal-differs-from-type", Severity.WARNING),
    PIN_DIFFERS_FROM_HARDWARE("pin-differs-from-hardware", Severity.HINT),
    MODULE_WITHOUT_NODE("module-without-node", Severity.HINT),
    NO_RECEIVER("no-receiver", Severity.HINT),
    RANGE_EXCEEDS_BITS("range-exceeds-bits", Severity.HINT),
    SLOT_WITHOUT_MESSAGE("slot-without-message", Severity.WARNING),
    FACTOR_ZERO("factor-zero", Severity.WARNING),
    SELECTOR_EXCEEDS_BITS("selector-exceeds-bits", Severity.WARNING),
    START_VALUE_EXCEEDS_BITS("start-value-exceeds-bits", Severity.WARNING),
    PGN_CLASH("pgn-clash", Severity.WARNING),
    SENDER_ADDRESS_DIFFERS("sender-address-differs", Severity.WARNING),
    ROUTE_END_GONE("route-end-gone", Severity.WARNING),
    ROUTE_MISMATCH("route-mismatch", Severity.WARNING),
    ROUTE_NOT_RECEIVED("route-not-received", Severity.WARNING),
    ROUTE_NOT_SENT("route-not-sent", Severity.WARNING),
    ROUTE_TWO_SOURCES("route-two-sources", Severity.WARNING),
    ROUTE_LOOP("route-loop", Severity.WARNING),
    ROUTE_SLOWER("route-slower", Severity.WARNING),
    SENDER_MISSING_IN_VARIANT("sender-missing-in-variant", Severity.WARNING),
    OPTION_IN_NO_VARIANT("option-in-no-variant", Severity.HINT);

    private final String code;
    private final Severity severity;

    Rule(String code, Severity severity) {
        this.code = code;
        this.severity = severity;
    }

    public String code() {
        return code;
    }

    /** Why it matters, and what to do. */
    public Phrase explanation() {
        return Phrase.of("explanation." + code);
    }

    public Phrase say(Object... arguments) {
        return Phrase.of("finding." + code, arguments);
    }

    public Severity severity() {
        return severity;
    }
}
