package org.canopy.formats.dbc;

import org.canopy.can.text.Phrase;

/** A statement does not follow the format. Whether that refuses the file depends on the statement. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase reason;

    Unreadable(Phrase reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    Phrase reason() {
        return reason;
    }
}
