package org.canopy.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes CSV as Excel opens it: UTF-8 with a byte-order mark, commas and CR LF. */
public final class CsvWriter {
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
    /** The library's own choice misses other delimiters, and spaces such as U+3000 that reading would take off. */
    private static final Pattern NEEDS_QUOTES =
            Pattern.compile("[\",;\t\r\n]|^\\p{javaWhitespace}|\\p{javaWhitespace}\\z");
    /** NUL would mark the file as binary, and UTF-8 has no bytes for half a surrogate pair. */
    private static final Pattern NOT_TEXT = Pattern.compile("[\\x00\\p{Cs}]");

    private final StringBuilder text = new StringBuilder("\uFEFF");

    /** Cells of text should have passed the {@link FormulaGuard}. */
    public void row(List<String> cells) {
        text.append(cells.stream().map(CsvWriter::spelled).collect(joining(",")))
                .append("\r\n");
    }

    public byte[] bytes() {
        return text.toString().getBytes(UTF_8);
    }

    private static String spelled(String cell) {
        String writable = NOT_TEXT.matcher(cell).replaceAll("\uFFFD");
        return NEEDS_QUOTES.matcher(writable).find() ? QUOTED.format(writable) : writable;
    }
}
