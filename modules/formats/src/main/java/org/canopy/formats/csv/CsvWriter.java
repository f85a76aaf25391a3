package org.canopy.formats.csv;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes CSV as Excel opens it: with a byte-order mark, and CR LF. */
public final class CsvWriter {
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
    /** The library's own choice misses other delimiters, and spaces such as U+3000 that reading would take off. */
    private static final Pattern NEEDS_QUOTES =
            Pattern.compile("[\",;\t\r\n]|^\\p{javaWhitespace}|\\p{javaWhitespace}\\z");
    /** NUL would mark the file as binary, and UTF-8 has no bytes for half a surrogate pair. */
    private static final Pattern NOT_TEXT = Pattern.compile("[\\x00\\p{Cs}]");

    private final Appendable out;
    private final String delimiter;

    public CsvWriter(Appendable out, char delimiter) {
        this.out = out;
        this.delimiter = String.valueOf(delimiter);
        write("\uFEFF");
    }

    /** Cells of text should have passed the {@link FormulaGuard}. */
    public void row(List<String> cells) {
        write(cells.stream().map(this::spelled).collect(joining(delimiter, "", "\r\n")));
    }

    private void write(String text) {
        try {
            out.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String spelled(String cell) {
        String writable = NOT_TEXT.matcher(cell).replaceAll("\uFFFD");
        boolean decimalComma = !delimiter.equals(",") && writable.matches("-?\\d+,[\\dE+-]+");
        return !decimalComma && NEEDS_QUOTES.matcher(writable).find() ? QUOTED.format(writable) : writable;
    }
}
