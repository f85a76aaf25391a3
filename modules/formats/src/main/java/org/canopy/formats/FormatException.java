package org.canopy.formats;

import org.canopy.can.text.Phrase;

/** A file is refused. */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final Phrase phrase;

    public FormatException(int line, Phrase phrase) {
        super(line == 0 ? phrase.toString() : "Line " + line + ": " + phrase);
        this.line = line;
        this.phrase = phrase;
    }

    /** Counted from 1; 0 if the cause is the file as a whole. */
    public int line() {
        return line;
    }

    /** The cause, without the line. */
    public Phrase phrase() {
        return phrase;
    }
}
