package org.canopy.dto.exchange;

import java.io.Serializable;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Something to say about a row of a spreadsheet or of an old database.
 *
 * @param source the sheet, or the file and table; empty for a CSV file
 * @param field the column of Canopy's table; empty if it is about the whole row
 */
public record RowRemark(
        Weight weight, String source, @Nullable Integer line, String field, Phrase message) implements Serializable {
    public enum Weight {
        /** The row cannot be taken. */
        ERROR,
        /** The file and Canopy have changed the same cell since the export. */
        CONFLICT,
        WARNING,
        /** A defect of the network, which is kept. */
        FINDING
    }

    public Problem asProblem() {
        return new Problem(
                field.isEmpty() ? null : field,
                line == null ? 0 : line,
                source.isEmpty() ? message : Phrase.of("sheet.in", source, message));
    }
}
