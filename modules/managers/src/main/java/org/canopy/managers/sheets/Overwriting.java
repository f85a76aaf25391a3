package org.canopy.managers.sheets;

import java.util.List;
import java.util.function.Consumer;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;

/** What a row does to a record that is there already. */
public enum Overwriting {
    /** The row wins. A second row for one record is an error. */
    ALWAYS,
    /** The row fills in what the record lacks, and is rejected if it contradicts it. */
    ONLY_GAPS,
    /** The same, but a contradiction is only reported. */
    ONLY_GAPS_LENIENTLY,
    /** Nothing is written. The row only learns which record it stands for. */
    NEVER;

    /** The row's values with the record's where both have one. The consumer gets the fields in which those differ. */
    static Values fillingGaps(Values row, Values stored, Consumer<String> contradicted) {
        Values filled = Values.NONE;
        for (String field : row.differingFrom(stored).fields()) {
            Object theirs = row.get(field);
            Object ours = stored.get(field);
            if (theirs instanceof Texts added && ours instanceof Texts known) {
                filled = filled.with(field, added.with(known));
                if (!added.with(known).equals(known.with(added))) {
                    contradicted.accept(field);
                }
            } else if (!states(stored, field) && states(row, field)) {
                filled = filled.with(field, theirs);
            } else if (states(row, field)) {
                contradicted.accept(field);
            }
        }
        return filled;
    }

    /** To have no gaps says something, once there are parameters. */
    private static boolean states(Values values, String field) {
        Object value = values.get(field);
        return (value != null && !value.equals("") && !value.equals(List.of()))
                || (field.equals("parameterGaps") && states(values, "parameterIds"));
    }
}
