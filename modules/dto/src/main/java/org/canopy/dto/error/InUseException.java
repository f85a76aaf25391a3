package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** Other records depend on the one that was to go. */
public final class InUseException extends RefusalException {
    public InUseException(Phrase summary) {
        this(summary, List.of());
    }

    public InUseException(Phrase summary, List<Problem> problems) {
        super(summary, problems);
    }
}
