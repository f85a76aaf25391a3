package org.canopy.formats.log;

import java.io.IOException;
import java.io.Reader;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.jspecify.annotations.Nullable;

/** The lines of a text with any line ends. Neither a line without an end nor an endless text can fill the memory. */
final class BoundedLines {
    private static final int LINE_LENGTH = 4_096;
    private static final int MEGABYTES = 500;

    private final Reader text;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int next;
    private int end;
    private int number;
    private long total;
    private boolean afterReturn;

    BoundedLines(Reader text) {
        this.text = text;
    }

    int number() {
        return number;
    }

    /** Null at the end. Of a very long line, only its start. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        while (next < end || fill()) {
            if (afterReturn && buffer[next] == '\n') {
                next++;
            }
            int start = next;
            while (next < end && buffer[next] != '\n' && buffer[next] != '\r') {
                next++;
            }
            line.append(buffer, start, Math.min(next - start, LINE_LENGTH - line.length()));
            afterReturn = next < end && buffer[next] == '\r';
            if (next < end) {
                next++;
                number++;
                return line.toString();
            }
        }
        number++;
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        next = 0;
        end = Math.max(0, text.read(buffer));
        total += end;
        if (total > (long) MEGABYTES << 20) {
            throw new FormatException(0, Phrase.of("log.too-large", MEGABYTES));
        }
        return end > 0;
    }
}
