package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** The record does not exist, or the user may not know that it does. */
public final class NotFoundException extends RefusalException {
    private final boolean hidden;

    public NotFoundException(Phrase summary, Problem... problems) {
        this(summary, false, problems);
    }

    /** Only the security log learns that the record is hidden and not missing. */
    public NotFoundException(Phrase summary, boolean hidden, Problem... problems) {
        super(summary, List.of(problems));
        this.hidden = hidden;
    }

    @Override
    public boolean isDenial() {
        return hidden;
    }
}
