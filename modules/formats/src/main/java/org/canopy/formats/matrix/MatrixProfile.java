package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.EXTENDED;
import static org.canopy.formats.matrix.MatrixColumn.FD;
import static org.canopy.formats.matrix.MatrixColumn.FRAME_FORMAT;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.NODE;
import static org.canopy.formats.matrix.MatrixColumn.PGN;
import static org.canopy.formats.matrix.MatrixColumn.SIGNED;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A maker's layout, by which their sheets are read and written.
 *
 * @param byteOrder of a layout that has no column for it
 * @param motorolaStartBit of a layout that says only Motorola
 * @param messageRows whether a message has a row of its own. If not, its cells stand in the row of each signal
 */
public record MatrixProfile(
        List<Column> columns,
        @Nullable ByteOrder byteOrder,
        @Nullable StartBitConvention motorolaStartBit,
        boolean messageRows) {
    private static final Pattern LINE = Pattern.compile("(?s)(.*)= *+([\\w/-]*+) *+(?::([^=]*))?");
    private static final int MOST_WORDS = 6;
    private static final Set<MatrixColumn> WORDED = Set.of(
            ID,
            PGN,
            BYTE_ORDER,
            DATA_TYPE,
            SIGNED,
            FRAME_FORMAT,
            MESSAGE_TYPE,
            EXTENDED,
            FD,
            START_BIT,
            START_BYTE,
            NODE);

    /**
     * A column. One for nodes stands for all of them.
     *
     * @param meaning null for one that is left out
     * @param words some of the maker's own, which an export uses where they fit
     */
    public record Column(String heading, @Nullable Meaning meaning, List<String> words) {
        boolean is(MatrixColumn column) {
            return meaning != null && meaning.column() == column;
        }

        private String line() {
            return (Lines.plainOrQuoted(heading) + " = " + (meaning == null ? "" : meaning.key())
                            + (words.isEmpty() ? "" : ": " + String.join(" | ", words)))
                    .strip();
        }
    }

    /**
     * Reads what {@link #text} writes.
     *
     * @throws FormatException for a line that makes no sense, or columns that no sheet could be read with
     */
    public static List<Column> columnsOf(String text) {
        List<Column> columns = new ArrayList<>();
        for (String line : Lines.of(new Cell(0, "", text))) {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()
                    || !(parts.group(2).isEmpty()
                            || Meaning.withKey(parts.group(2)).isPresent())) {
                throw new FormatException(0, Phrase.of("matrix.not-a-profile-line", Cell.excerpt(line)));
            }
            Meaning meaning = Meaning.withKey(parts.group(2)).orElse(null);
            String heading = Lines.textOf(parts.group(1).strip());
            if (meaning != null && columns.stream().anyMatch(column -> column.is(meaning.column()))) {
                throw new FormatException(0, Phrase.of("sheet.column-twice", heading));
            }
            columns.add(new Column(
                    heading,
                    meaning,
                    Stream.of(requireNonNullElse(parts.group(3), "").split("\\|"))
                            .map(String::strip)
                            .filter(word -> !word.isEmpty())
                            .toList()));
        }
        if (columns.stream().noneMatch(column -> column.is(ID) || column.is(PGN))) {
            throw new FormatException(0, Phrase.of("matrix.no-id-column"));
        }
        return columns;
    }

    static List<Column> columnsOf(MatrixLayout layout) {
        MatrixSheet sheet = layout.sheet();
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < sheet.width(); index++) {
            Meaning meaning = layout.meaningAt(index).orElse(null);
            String heading = sheet.sheet().heading(index).strip();
            if (meaning != null && meaning.column() == NODE) {
                if (columns.stream().noneMatch(column -> column.is(NODE))) {
                    columns.add(new Column(
                            "", meaning, wordsIn(sheet, layout.nodes().values(), NODE)));
                }
            } else if (meaning != null) {
                columns.add(new Column(heading, meaning, wordsIn(sheet, List.of(index), meaning.column())));
            } else if (!heading.isEmpty()
                    && (index < MatrixSheet.COLUMNS_SEARCHED
                            || sheet.texts(index).findAny().isPresent())) {
                columns.add(new Column(heading, null, List.of()));
            }
        }
        return columns;
    }

    /** A column on each line, such as {@code Order = byte-order: i | m}. */
    public String text() {
        return columns.stream().map(Column::line).collect(joining("\n"));
    }

    /** Whether the sheet has all the columns that it imports, apart from the nodes. */
    public boolean fits(Sheet sheet) {
        return missingIn(sheet).isEmpty();
    }

    List<String> missingIn(Sheet sheet) {
        Set<String> present = sheet.headings().stream().map(MatrixProfile::gist).collect(toSet());
        return columns.stream()
                .filter(column -> column.meaning() != null
                        && !column.heading().isEmpty()
                        && !present.contains(gist(column.heading())))
                .map(column -> column.heading().lines().findFirst().orElse(""))
                .toList();
    }

    boolean has(MatrixColumn column) {
        return columns.stream().anyMatch(each -> each.is(column));
    }

    Form formOf(MatrixColumn column) {
        return columns.stream()
                .filter(each -> each.is(column))
                .map(each -> requireNonNull(each.meaning()))
                .findFirst()
                .orElseGet(() -> Meaning.of(column))
                .form();
    }

    /** The headings that it has, and the lines of each. */
    Set<String> gists() {
        return columns.stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(column.heading()), column.heading().lines()))
                .map(MatrixProfile::gist)
                .filter(gist -> !gist.isEmpty())
                .collect(toSet());
    }

    /** For the columns of a sheet that it knows. Where a heading repeats, the first meets the first, and so on. */
    Map<Integer, String> keysIn(Sheet sheet, int width) {
        Map<String, Deque<Column>> byHeading = new HashMap<>();
        columns.stream()
                .filter(column -> !column.is(NODE))
                .forEach(column -> byHeading
                        .computeIfAbsent(gist(column.heading()), first -> new ArrayDeque<>())
                        .add(column));
        Map<Integer, String> keys = new HashMap<>();
        for (int index = 0; index < width; index++) {
            Column column = byHeading
                    .getOrDefault(gist(sheet.heading(index)), new ArrayDeque<>())
                    .poll();
            if (column != null) {
                keys.put(index, column.meaning() == null ? "" : column.meaning().key());
            }
        }
        return keys;
    }

    /** A heading may be nothing but a sign, such as #. */
    static String gist(String heading) {
        String gist = Sheet.gist(heading);
        return gist.isEmpty() ? heading.strip() : gist;
    }

    private static List<String> wordsIn(MatrixSheet sheet, Collection<Integer> indexes, MatrixColumn column) {
        boolean position = column == START_BIT || column == START_BYTE;
        return indexes.stream()
                .filter(index -> WORDED.contains(column))
                .flatMap(sheet::texts)
                .filter(word -> word.matches("[^=|\\p{Cc}]{1,30}") && !(position && word.matches("\\d+(\\.0)?")))
                .distinct()
                .limit(position || column == ID || column == PGN ? 1 : MOST_WORDS)
                .toList();
    }
}
