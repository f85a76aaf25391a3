package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** The state of a change request, or of its draft, does not allow it. */
public final class StateException extends RefusalException {

    public StateException(Phrase summary) {
        super(summary, List.of());
    }
}
