package org.canopy.formats.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.canopy.formats.csv.Cell;

/**
 * A row of a sheet.
 *
 * @param line as a spreadsheet numbers its rows; in a CSV file the line where the row starts */
public record SheetRow(int line, List<SheetCell> cells) {
    /** Empty beyond the row's end. */
    public SheetCell cell(int index) {
        return index < cells.size() ? cells.get(index) : SheetCell.EMPTY;
    }

    /** The indexes of the cells that are not blank. */
    public IntStream filled() {
        return IntStream.range(0, cells.size())
                .filter(index -> !cells.get(index).isBlank());
    }

    public List<String> texts() {
        return cells.stream().map(cell -> Cell.trim(cell.text())).toList();
    }

    /** What a spreadsheet calls the column: A for 0, AA for 26. */
    public static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** This row, with the texts of the upper one on second lines. */
    SheetRow below(SheetRow upper) {
        return new SheetRow(
                line,
                IntStream.range(0, Math.max(cells.size(), upper.cells.size()))
                        .mapToObj(index -> SheetCell.of(
                                (cell(index).text() + "\n" + upper.cell(index).text()).strip()))
                        .toList());
    }
}
