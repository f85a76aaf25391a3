package org.canopy.formats.matrix;

import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;

/** A sheet's rows, column by column, before anyone knows what they mean. */
final class MatrixSheet {
    /** Those of a very wide sheet are further on, and are nodes. */
    static final int COLUMNS_SEARCHED = 200;

    private static final Pattern VALUE = Pattern.compile("(?i)[-+]?\\d[\\d.,]*|0x.*|\\p{XDigit}+x?h");

    /** What a spreadsheet calls the columns of a table that nobody has named. */
    private static final Pattern UNNAMED = Pattern.compile("(?i)|(column|spalte|列|unnamed\\W*) ?\\d+");

    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[]?(|-|[mµμu]?s|hz|bits?|bytes?|hex|de[cz]|phys?|raw)[)\\]]?");

    private final Sheet sheet;
    private final List<SheetRow> rows;
    private final List<SheetRow> untitled;
    private final List<Heading> headings;
    private final BitSet filled = new BitSet();

    MatrixSheet(Sheet sheet) {
        this.sheet = sheet;
        sheet.size();
        List<String> own = sheet.headings();
        try (Stream<SheetRow> all = sheet.rowsWithMergedCells()) {
            rows = all.filter(row -> !repeats(row, own)).toList();
        }
        rows.forEach(row -> row.filled().forEach(filled::set));
        int width = own.size();
        while (width > 0 && UNNAMED.matcher(own.get(width - 1)).matches()) {
            width--;
        }
        width = Math.max(width, filled.length());
        if ((long) filled.length() * rows.size() > Sheet.MOST_CELLS) {
            throw new FormatException(0, Phrase.of("sheet.too-many-cells", Sheet.MOST_CELLS));
        }
        untitled =
                rows.stream().filter(row -> row.filled().limit(2).count() > 1).toList();
        headings = IntStream.range(0, width)
                .mapToObj(index -> Heading.of(sheet.heading(index)))
                .toList();
    }

    static int recognized(List<String> headings) {
        return headings.stream()
                .limit(COLUMNS_SEARCHED)
                .filter(heading -> !heading.isEmpty())
                .map(heading -> Heading.of(heading).columns())
                .filter(columns -> !columns.isEmpty())
                .collect(toSet())
                .size();
    }

    /** A second row has another language, units, or the nodes and limits below a heading that spans them. */
    static Sheet withAllHeadings(Sheet sheet) {
        return sheet.withSecondHeadingRow(row -> {
            boolean below = row.line() > sheet.headingLine();
            long inGaps =
                    row.filled().filter(index -> sheet.heading(index).isBlank()).count();
            int known = recognized(row.texts());
            return row.texts().stream().noneMatch(text -> VALUE.matcher(text).matches())
                    && (below
                            ? (2L * known > row.filled().count() && known > 1)
                                    || (inGaps > 0 && row.cell(0).isBlank())
                                    || row.texts().stream().allMatch(UNIT.asMatchPredicate())
                            : known > 1 && inGaps > 0);
        });
    }

    Sheet sheet() {
        return sheet;
    }

    List<SheetRow> rows() {
        return rows;
    }

    int width() {
        return headings.size();
    }

    Heading heading(int index) {
        return headings.get(index);
    }

    /** The first line of its heading. */
    String title(int index) {
        return Cell.trim(Cell.trim(sheet.heading(index)).lines().findFirst().orElse(""));
    }

    String nameOf(int index) {
        return sheet.nameOf(index, sheet.headingLine());
    }

    /** Those of a column that say something, without the titles between groups. */
    Stream<String> texts(int index) {
        return (filled.get(index) ? untitled.stream() : Stream.<SheetRow>empty())
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isBlank() && !Words.isPlaceholder(cell.text()))
                .map(cell -> Cell.trim(cell.text()));
    }

    /** Whether most of a column's first cells pass the test. */
    boolean mostly(int index, Predicate<String> test) {
        List<String> first = texts(index).limit(500).toList();
        return 2 * first.stream().filter(test).count() > first.size();
    }

    /** Long sheets repeat their headings for each printed page. */
    private static boolean repeats(SheetRow row, List<String> headings) {
        return row.filled()
                        .allMatch(index -> index < headings.size()
                                && Cell.trim(row.cell(index).text()).equals(headings.get(index)))
                && row.filled().count() > 2;
    }
}
