package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** The content breaks a rule. */
public final class InvalidException extends RefusalException {
    public InvalidException(Phrase summary, List<Problem> problems) {
        super(summary, problems);
    }

    public InvalidException(List<Problem> problems) {
        this(Phrase.of("refusal.invalid"), problems);
    }

    public InvalidException(Problem problem) {
        this(List.of(problem));
    }
}
