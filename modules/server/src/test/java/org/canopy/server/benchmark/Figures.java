package org.canopy.server.benchmark;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** Prints the table of docs/speed.md, a row at a time. */
final class Figures {
    private Figures() {}

    static void begin() {
        System.out.println("| Work | Measured |\n|---|---|");
    }

    static void row(String work, String measured) {
        System.out.println("| " + work + " | " + measured + " |");
    }

    @FormatMethod
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
