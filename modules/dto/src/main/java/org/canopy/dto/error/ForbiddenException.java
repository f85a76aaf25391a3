package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** The user's role does not allow it. */
public final class ForbiddenException extends RefusalException {
    public ForbiddenException(Phrase summary) {
        super(summary, List.of());
    }

    @Override
    public boolean isDenial() {
        return true;
    }
}
