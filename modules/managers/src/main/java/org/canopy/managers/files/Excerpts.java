package org.canopy.managers.files;

/** Cuts a text to the length of a column. */
public final class Excerpts {

    private Excerpts() {}

    /** Never within a character. */
    public static String of(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1) + "…";
    }
}
