package org.canopy.formats.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;

/** A table in a file: its headings, and the rows below them. The rows are read anew each time that they are asked for. */
public final class Sheet {
    public static final int MOST_ROWS = 250_000;
    public static final int MOST_COLUMNS = 16_384;

    /** Empty ones before a row's last cell count too. */
    public static final int MOST_CELLS = 40_000_000;

    /** Of the rows that are not empty. */
    private static final int ROWS_SEARCHED_FOR_HEADINGS = 50;

    /** Rows as one way of reading the file gives them. */
    record Grid(Supplier<Stream<SheetRow>> rows, boolean text, boolean pointIsUsual) {}

    /** A sheet whose headings are yet to be found. */
    record Tab(String name, boolean hidden, List<Grid> grids, Supplier<List<Merge>> merges) {

        Tab(String name, boolean hidden, List<Grid> grids) {
            this(name, hidden, grids, List::of);
        }
    }

    private final Tab tab;
    private final Grid grid;
    private final SheetRow headings;
    private final int recognized;

    private Sheet(Tab tab, Grid grid, SheetRow headings, int recognized) {
        this.tab = tab;
        this.grid = grid;
        this.headings = headings;
        this.recognized = recognized;
    }

    /**
     * Takes the grid and the row in which the most headings are recognized, else the fullest one. Empty for an empty sheet.
     *
     * @param recognition counts the known headings among a row's texts
     */
    static Optional<Sheet> of(Tab tab, ToIntFunction<List<String>> recognition) {
        List<Sheet> candidates = new ArrayList<>();
        List<FormatException> failures = new ArrayList<>();
        for (Grid grid : tab.grids()) {
            try (Stream<SheetRow> rows = grid.rows().get()) {
                rows.limit(ROWS_SEARCHED_FOR_HEADINGS)
                        .forEach(row -> candidates.add(new Sheet(tab, grid, row, recognition.applyAsInt(row.texts()))));
            } catch (FormatException e) {
                // Quotes look broken under the wrong delimiter. Under the right one, reading the rows will say so.
                failures.add(e);
            }
        }
        if (candidates.isEmpty() && !failures.isEmpty()) {
            throw failures.get(0);
        }
        // Once a heading is known, a fuller row with no more of them is data.
        return candidates.stream()
                .max(Comparator.comparingInt(Sheet::recognized)
                        .thenComparingInt(sheet -> sheet.recognized > 1 ? -sheet.headings.line() : 0)
                        .thenComparingLong(sheet ->
                                sheet.recognized == 0 || sheet.headings.filled().count() > 1
                                        ? sheet.headings.filled().count()
                                        : 0));
    }

    /** A table of a database, whose rows count from 1. */
    public static Sheet ofTable(String name, List<String> columns, Supplier<Stream<SheetRow>> rows) {
        return new Sheet(
                new Tab(name, false, List.of()),
                new Grid(rows, false, false),
                new SheetRow(0, columns.stream().map(SheetCell::of).toList()),
                columns.size());
    }

    /** Empty for a CSV file. */
    public String name() {
        return tab.name();
    }

    public boolean hidden() {
        return tab.hidden();
    }

    /** With the spaces at its ends, and empty beyond the last. */
    public String heading(int column) {
        return headings.cell(column).text();
    }

    /**
     * For headings that take two rows. A column then has the lower text, and the upper one on a second line.
     *
     * @param isHeading is asked of the row above the headings, and of that below
     */
    public Sheet withSecondHeadingRow(Predicate<SheetRow> isHeading) {
        Optional<SheetRow> second;
        try (Stream<SheetRow> rows = grid.rows().get()) {
            second = rows.limit(ROWS_SEARCHED_FOR_HEADINGS + 1)
                    .filter(row -> Math.abs(row.line() - headings.line()) == 1 && isHeading.test(row))
                    .findFirst();
        }
        return second.map(row -> new Sheet(
                        tab,
                        grid,
                        row.line() < headings.line() ? headings.below(row) : row.below(headings),
                        recognized))
                .orElse(this);
    }

    public List<String> headings() {
        return headings.texts();
    }

    public int headingLine() {
        return headings.line();
    }

    /** How many of the headings are known. */
    public int recognized() {
        return recognized;
    }

    /** Those that are not empty. Close the stream. */
    public Stream<SheetRow> rows() {
        return grid.rows().get().dropWhile(row -> row.line() <= headings.line());
    }

    /** As {@link #rows}, but a cell that is merged over several of them counts for each. */
    public Stream<SheetRow> rowsWithMergedCells() {
        return rows().map(Merge.filling(tab.merges().get()));
    }

    /**
     * Reads all rows to count them.
     *
     * @throws FormatException if there are too many, or the file is damaged
     */
    public int size() {
        try (Stream<SheetRow> rows = rows()) {
            int size = (int) rows.limit(MOST_ROWS + 1L).count();
            if (size > MOST_ROWS) {
                throw new FormatException(0, Phrase.of("sheet.too-many-rows", MOST_ROWS));
            }
            return size;
        }
    }

    /** How messages name a cell: {@code Factor (C5)}. */
    public String nameOf(int column, int line) {
        String heading = Cell.excerpt(
                Cell.trim(headings.cell(column).text()).lines().findFirst().orElse(""));
        return (heading + " (" + SheetRow.letters(column) + line + ")").strip();
    }

    public Cell cell(SheetRow row, int column) {
        return row.cell(column).at(row.line(), nameOf(column, row.line()));
    }

    /** Speaks against a row of a CSV file whose cells may have slipped. Of one that may be cut off, it only warns. */
    public Optional<Phrase> slip(SheetRow row, Warnings warnings) {
        int width = headings.cells().size();
        if (grid.text() && row.cells().size() <= headings.filled().max().orElse(0)) {
            warnings.add(row.line(), "sheet.short-row", row.cells().size(), width);
        }
        return grid.text() && row.filled().anyMatch(index -> index >= width)
                ? Optional.of(Phrase.of("sheet.long-row", row.cells().size(), width))
                : Optional.empty();
    }

    /** A reader for the numbers in these columns. */
    public Numbers numbers(Set<Integer> columns, Warnings warnings) {
        return new Numbers(
                grid.pointIsUsual(),
                () -> rows().flatMap(row -> columns.stream().map(row::cell))
                        .filter(cell -> cell.number() == null)
                        .map(SheetCell::text),
                warnings);
    }

    /** What is left of a heading without case, spaces and punctuation. */
    public static String gist(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "");
    }
}
