package org.canopy.managers.files;

import java.util.Locale;
import java.util.Set;

/** Tells things of one name apart by a number. */
public final class FreeNames {
    private FreeNames() {}

    /** Adds its answer to the taken ones, which are in lower case. A file's number goes before its ending. */
    public static String among(Set<String> taken, String wanted) {
        int end = wanted.matches("(?s).+\\.\\p{Alpha}{3,4}") ? wanted.lastIndexOf('.') : wanted.length();
        String name = wanted;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = wanted.substring(0, end) + " (" + number + ")" + wanted.substring(end);
        }
        return name;
    }
}
