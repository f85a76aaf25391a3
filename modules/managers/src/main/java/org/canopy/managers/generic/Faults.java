package org.canopy.managers.generic;

import java.util.ArrayList;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;

/** Runs all of a table's rules before refusing, so that a user learns of every fault at once. */
public final class Faults {
    private final List<Problem> problems = new ArrayList<>();

    public Faults add(String field, String phraseKey, Object... arguments) {
        problems.add(Problem.inField(field, Phrase.of(phraseKey, arguments)));
        return this;
    }

    public Faults addAll(List<Problem> more) {
        problems.addAll(more);
        return this;
    }

    public List<Problem> all() {
        return List.copyOf(problems);
    }

    public void requireNone() {
        if (!problems.isEmpty()) {
            throw new InvalidException(problems);
        }
    }
}
