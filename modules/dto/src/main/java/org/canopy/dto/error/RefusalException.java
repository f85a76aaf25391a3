package org.canopy.dto.error;

import java.util.List;
import org.canopy.can.text.Phrase;

/** A manager's no. Nothing was changed, and the wording is fit for the person who asked. */
public abstract sealed class RefusalException extends RuntimeException
        permits BusyException,
                DuplicateException,
                ForbiddenException,
                InUseException,
                InvalidException,
                LockedException,
                MergeConflictException,
                NotFoundException,
                StaleException,
                ReviewRequiredException,
                StateException,
                ThrottledException,
                TooLargeException {
    private final Phrase summary;
    private final List<Problem> problems;

    RefusalException(Phrase summary, List<Problem> problems) {
        this.summary = summary;
        this.problems = List.copyOf(problems);
    }

    public Phrase summary() {
        return summary;
    }

    /** The details; empty if the summary says it all. */
    public List<Problem> problems() {
        return problems;
    }

    /** The problems without their places, or else the summary. */
    public List<Phrase> causes() {
        return problems.isEmpty()
                ? List.of(summary)
                : problems.stream().map(Problem::message).toList();
    }

    /** Whether the user asked for something that their rights do not cover. */
    public boolean isDenial() {
        return false;
    }

    @Override
    public String getMessage() {
        return problems.isEmpty() ? summary.toString() : summary + " " + problems;
    }
}
