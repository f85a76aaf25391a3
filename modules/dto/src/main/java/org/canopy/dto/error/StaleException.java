package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** Someone else changed the data since the user saw it. The problems name the fields that they changed. */
public final class StaleException extends RefusalException {
    public StaleException(Phrase summary, List<Problem> problems) {
        super(summary, problems);
    }
}
