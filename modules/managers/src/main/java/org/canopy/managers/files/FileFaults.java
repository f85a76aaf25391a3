package org.canopy.managers.files;

import java.util.List;
import java.util.function.Supplier;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warning;

/** Turns what a reader says against a file into a manager's refusal. */
public final class FileFaults {
    private FileFaults() {}

    public static <T> T refusedAs(Phrase summary, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FormatException e) {
            throw new InvalidException(summary, problemsOf(e.causes()));
        }
    }

    public static List<Problem> problemsOf(List<Warning> warnings) {
        return warnings.stream()
                .map(warning -> Problem.atLine(warning.line(), warning.message()))
                .toList();
    }

    /** Names the file or sheet that something is said of, if that has a name. */
    public static Phrase in(String place, Phrase message) {
        return place.isEmpty() ? message : Phrase.of("sheet.in", place, message);
    }

    public static List<Problem> in(String place, List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Problem(problem.field(), problem.line(), in(place, problem.message())))
                .toList();
    }
}
