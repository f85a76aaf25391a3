package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** The record does not exist, or the user may not know that it does. */
public final class NotFoundException extends RefusalException {
    public NotFoundException(Phrase summary, Problem... problems) {
        super(summary, List.of(problems));
    }
}
