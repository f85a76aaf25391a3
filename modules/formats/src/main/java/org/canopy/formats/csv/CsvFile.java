package org.canopy.formats.csv;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;

/** CSV as people save it: with commas, semicolons or tabs, with empty rows and with spaces around cells. */
public final class CsvFile {
    /** Of characters. A row is held whole, so this bounds the memory that a file of nothing but delimiters takes. */
    static final int LONGEST_ROW = 5_000_000;

    private static final String DELIMITERS = ",;\t";
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*+\"?sep=(.)\"?[,;\t ]*+(?=\n)", Pattern.CASE_INSENSITIVE);

    private final String text;
    private final char delimiter;

    private CsvFile(String text, char delimiter) {
        this.text = text;
        this.delimiter = delimiter;
    }

    /**
     * Takes the delimiter from Excel's {@code sep=} line, else from the first row of headings.
     *
     * @param isHeading tells such a line from a title above it
     */
    public static CsvFile of(String text, Predicate<String> isHeading) {
        return declaredBy(text)
                .orElseGet(() -> new CsvFile(
                        text,
                        text.lines()
                                .filter(isHeading)
                                .findFirst()
                                .map(CsvFile::commonestDelimiter)
                                .orElse(',')));
    }

    /** The file under each delimiter that it may have. */
    public static List<CsvFile> everyWay(String text) {
        return declaredBy(text)
                .map(List::of)
                .orElseGet(() -> DELIMITERS
                        .chars()
                        .mapToObj(delimiter -> new CsvFile(text, (char) delimiter))
                        .toList());
    }

    public char delimiter() {
        return delimiter;
    }

    /** The rows that are not empty, read as they are asked for. Quoted cells are exact, others lose their spaces. */
    public Stream<CsvRow> rows() {
        return Stream.generate(new Rows()::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .filter(row -> row.filled().findAny().isPresent());
    }

    private static Optional<CsvFile> declaredBy(String text) {
        Matcher declared = DECLARATION.matcher(text);
        if (!declared.lookingAt() || declared.group(1).equals("\"")) {
            return Optional.empty();
        }
        String onlyItsLineBreaks = declared.group().replaceAll("[^\n]", "");
        return Optional.of(new CsvFile(
                onlyItsLineBreaks + text.substring(declared.end()),
                declared.group(1).charAt(0)));
    }

    private static char commonestDelimiter(String line) {
        char commonest = ',';
        long most = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char candidate = DELIMITERS.charAt(i);
            long count = line.chars().filter(each -> each == candidate).count();
            if (count > most) {
                most = count;
                commonest = candidate;
            }
        }
        return commonest;
    }

    private final class Rows extends StringReader {
        private final CSVParser parser;
        private int line;
        private int rowLength;

        Rows() {
            super(text);
            try {
                parser = CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(true)
                        .get()
                        .parse(this);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        Optional<CsvRow> next() {
            line = (int) parser.getCurrentLineNumber() + 1;
            rowLength = 0;
            try {
                Iterator<CSVRecord> records = parser.iterator();
                return records.hasNext()
                        ? Optional.of(
                                new CsvRow(line, Arrays.asList(records.next().values())))
                        : Optional.empty();
            } catch (UncheckedIOException malformed) {
                throw new FormatException(line, Phrase.of("csv.bad-quotes"));
            }
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (rowLength > LONGEST_ROW) {
                throw new FormatException(line, Phrase.of("csv.row-too-long", LONGEST_ROW));
            }
            int read = super.read(buffer, offset, length);
            rowLength += read;
            return read;
        }
    }
}
