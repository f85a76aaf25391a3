package org.canopy.server.benchmark;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** Prints the table of docs/speed.md, a row at a time. */
final class Figures {
    private Figures() {}

    static void begin() {
        System.out.println("| Work | Measured | Target | |\n|---|---|---|---|");
    }

    static void judged(String work, String target, boolean met, String measured) {
        System.out.println(String.join(" | ", "| " + work, measured, target, met ? "met |" : "**missed** |"));
    }

    static void plain(String work, String measured) {
        System.out.println("| " + work + " | " + measured + " | | |");
    }

    @FormatMethod
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
