package org.canopy.formats.csv;

/** Keeps a spreadsheet from running a text as a formula, by an apostrophe that reading takes off again. */
public final class FormulaGuard {
    /** The apostrophe is among them, or a text that starts with '= would come back without it. */
    private static final String GUARDED = "=+-@\t\r'";

    private FormulaGuard() {}

    public static String guard(String text) {
        return isGuarded(text, 0) ? "'" + text : text;
    }

    public static String unguard(String cell) {
        return cell.startsWith("'") && isGuarded(cell, 1) ? cell.substring(1) : cell;
    }

    private static boolean isGuarded(String text, int position) {
        return position < text.length() && GUARDED.indexOf(text.charAt(position)) >= 0;
    }
}
