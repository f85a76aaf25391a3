package org.canopy.dto.error;

import java.util.List;
import java.util.function.Function;
import org.canopy.can.diff.Conflict;
import org.canopy.can.text.Phrase;

/** A merge needs choices. Each problem is a conflict, with its id in place of a field. */
public final class MergeConflictException extends RefusalException {

    public MergeConflictException(List<Conflict> open) {
        this(open, Conflict::describe);
    }

    public MergeConflictException(List<Conflict> open, Function<Conflict, Phrase> wording) {
        super(
                Phrase.of("refusal.conflicts", open.size()),
                open.stream()
                        .map(conflict -> Problem.inField(conflict.id(), wording.apply(conflict)))
                        .toList());
    }
}
