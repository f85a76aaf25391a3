package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** Another record has the same key. */
public final class DuplicateException extends RefusalException {
    public DuplicateException(Problem... problems) {
        super(Phrase.of("refusal.duplicate"), List.of(problems));
    }
}
