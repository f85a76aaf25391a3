package org.canopy.formats.sheet;

import java.io.OutputStream;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;

/** Writes tables row by row, and keeps none of them. Closing ends the file and leaves its stream open. */
public interface SheetWriter extends AutoCloseable {
    /**
     * A column.
     *
     * @param width in characters
     */
    record Heading(String text, int width) {
        public static Heading of(String text) {
            return new Heading(text, Math.max(14, text.length() + 4));
        }
    }

    /** How a row stands out. */
    enum Rank {
        PLAIN,
        /** It heads the members below it. */
        GROUP,
        MEMBER
    }

    /** Starts a table. A CSV file holds only the first. */
    void sheet(String name, List<Heading> headings);

    void row(List<SheetCell> cells, Rank rank);

    default void row(List<SheetCell> cells) {
        row(cells, Rank.PLAIN);
    }

    @Override
    void close();

    static SheetWriter xlsx(OutputStream out) {
        return new XlsxSheetWriter(out);
    }

    /** With the delimiter and decimal sign that a spreadsheet in this language expects. */
    static SheetWriter csv(OutputStream out, Locale locale) {
        return new CsvSheetWriter(out, DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',');
    }
}
