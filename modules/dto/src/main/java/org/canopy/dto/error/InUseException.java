package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** Other records depend on the one that was to go. */
public final class InUseException extends RefusalException {
    public InUseException(Phrase summary) {
        super(summary, List.of());
    }
}
