package org.canopy.formats.dbc;

import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;

/** A stretch of the file, for messages about it. */
record Statement(String file, int start, int end, int line) {
    private static final int EXCERPT_LENGTH = 200;

    String text() {
        return file.substring(start, end);
    }

    /** Short enough for a message, and on one line. */
    String excerpt() {
        StringBuilder excerpt = new StringBuilder();
        int position = start;
        while (position < end && position - start < EXCERPT_LENGTH) {
            int character = file.codePointAt(position);
            excerpt.appendCodePoint(Character.isISOControl(character) ? ' ' : character);
            position += Character.charCount(character);
        }
        return position < end ? excerpt + "…" : excerpt.toString();
    }

    FormatException refusal(String key, Object... arguments) {
        return new FormatException(line, Phrase.of(key, arguments));
    }

    @Override
    public String toString() {
        return excerpt();
    }
}
