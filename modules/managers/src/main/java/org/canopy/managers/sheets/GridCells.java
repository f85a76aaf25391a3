package org.canopy.managers.sheets;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Kind;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.jspecify.annotations.Nullable;

/** Values as a spreadsheet in the user's language shows them. */
record GridCells(Locale locale, Spelling spelling) {
    String textOf(SheetColumn column, @Nullable Object value) {
        String text = spelling.of(column, value).text();
        return column.field().kind() == Kind.DECIMAL ? text.replace('.', decimalSign(locale)) : text;
    }

    /** The other decimal sign works too, unless it stands where the user's language groups thousands. */
    static Cell cellOf(SheetColumn column, String text, Locale locale) {
        boolean ownSign = column.field().kind() == Kind.DECIMAL && text.indexOf(decimalSign(locale)) >= 0;
        return new Cell(0, column.title().in(locale), ownSign ? Numbers.unmistakable(text.strip()) : text);
    }

    /** No file is there to tell what a number means. */
    static Phrase forTyping(Phrase fault) {
        return fault.key().equals("csv.ambiguous-number")
                ? new Phrase("invalid.ambiguous", fault.arguments().subList(1, 4))
                : fault;
    }

    private static char decimalSign(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    }
}
