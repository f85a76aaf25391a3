package org.canopy.managers.writing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.rules.Violation;

/** Turns violations into a manager's no. */
public final class Refusal {
    private static final int REPORTED = 100;

    private Refusal() {}

    /** It has one kind, and names the violations of that. */
    public static RefusalException of(List<Violation> violations, Captions captions) {
        Violation first = Collections.min(violations, Comparator.comparing(Violation::kind));
        List<Problem> problems = problemsOf(violations.stream()
                .filter(violation -> violation.kind() == first.kind())
                .toList());
        RecordKey follower = first.follower();
        return switch (first.kind()) {
            case DUPLICATE -> new DuplicateException(problems.toArray(Problem[]::new));
            case IN_USE -> new InUseException(first.message(), problems.subList(1, problems.size()));
            case MISSING -> new NotFoundException(first.message(), problems.toArray(Problem[]::new));
            case INVALID ->
                follower == null
                        ? new InvalidException(problems)
                        : new InvalidException(
                                Phrase.of(
                                        "refusal.follower",
                                        follower.type().singular(),
                                        captions.fullName(follower),
                                        captions.fullName(first.record())),
                                problems);
        };
    }

    /** No more than anyone would read. */
    public static List<Problem> problemsOf(List<Violation> violations) {
        return violations.stream()
                .map(Violation::problem)
                .distinct()
                .limit(REPORTED)
                .toList();
    }

    /** For a source with many records: one that is blamed in a field is named, since the field alone does not say which. */
    public static List<Phrase> naming(List<Violation> violations, Captions captions) {
        return violations.stream()
                .map(violation -> violation.field() == null
                        ? violation.message()
                        : Phrase.of(
                                "refusal.ofRecord",
                                violation.record().type().singular(),
                                captions.fullName(violation.record()),
                                violation.message()))
                .distinct()
                .limit(REPORTED)
                .toList();
    }
}
