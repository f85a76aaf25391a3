package org.canopy.web.frame;

import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;

/** A manager's refusal as lines of text, for where there is no field to show its problems beside. */
public final class Refusals {
    private Refusals() {}

    public static List<Phrase> explain(RecordType<?> type, RefusalException refusal) {
        return Stream.concat(
                        Stream.of(refusal.summary()),
                        refusal.problems().stream().map(problem -> explain(type, problem)))
                .toList();
    }

    public static Phrase explain(RecordType<?> type, Problem problem) {
        String field = problem.field();
        if (field != null) {
            return Phrase.of(
                    "problem.inField",
                    type.findField(field).map(Field::title).orElse(Phrase.of("field." + field)),
                    problem.message());
        }
        return problem.line() > 0 ? Phrase.of("problem.atLine", problem.line(), problem.message()) : problem.message();
    }
}
