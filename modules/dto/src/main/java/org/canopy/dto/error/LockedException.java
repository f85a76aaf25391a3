package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** Someone else holds what the user wants to change. */
public final class LockedException extends RefusalException {
    public LockedException(Phrase summary) {
        super(summary, List.of());
    }
}
