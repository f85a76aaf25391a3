package org.canopy.dto.schema;

import java.util.List;
import java.util.Objects;
import org.canopy.dto.error.Problem;

/**
 * Values that follow from others which were entered, such as a signal's length from its type.
 *
 * @param problems why a field got no value
 */
public record Proposal(Values values, List<Problem> problems) {
    public static final Proposal NONE = new Proposal(Values.NONE, List.of());

    /** Fills in the fields that the given values leave out or leave as they were. */
    public Values under(Values given, Values untouched) {
        Values chosen = given.only(name -> !values.has(name)
                || (given.get(name) != null && !Objects.equals(given.get(name), untouched.get(name))));
        return values.with(chosen);
    }
}
