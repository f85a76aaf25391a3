package org.canopy.dto.error;

import java.io.Serializable;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * One cause of a refusal or warning, and its place if it has one.
 *
 * @param line of a file, from 1; else 0
 */
public record Problem(@Nullable String field, int line, Phrase message) implements Serializable {
    public static Problem inField(String field, Phrase message) {
        return new Problem(field, 0, message);
    }

    public static Problem atLine(int line, Phrase message) {
        return new Problem(null, line, message);
    }

    @Override
    public String toString() {
        return (field != null ? field + ": " : line > 0 ? "line " + line + ": " : "") + message;
    }
}
