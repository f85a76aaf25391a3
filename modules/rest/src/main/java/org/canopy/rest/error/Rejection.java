package org.canopy.rest.error;

import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;

/** The API's own no, to a request that never gets as far as a manager. */
public final class Rejection extends RuntimeException {
    private final int status;
    private final Phrase summary;
    private final List<Problem> problems;

    public Rejection(int status, Phrase summary) {
        this(status, summary, List.of());
    }

    private Rejection(int status, Phrase summary, List<Problem> problems) {
        super(summary + " " + problems);
        this.status = status;
        this.summary = summary;
        this.problems = List.copyOf(problems);
    }

    public static Rejection malformed(List<Problem> problems) {
        return new Rejection(400, Phrase.of("api.malformed"), problems);
    }

    /** The place is a field, a parameter or a header. */
    public static Rejection malformed(String place, String phraseKey, Object... arguments) {
        return malformed(List.of(Problem.inField(place, Phrase.of(phraseKey, arguments))));
    }

    public int status() {
        return status;
    }

    public Phrase summary() {
        return summary;
    }

    public List<Problem> problems() {
        return problems;
    }
}
