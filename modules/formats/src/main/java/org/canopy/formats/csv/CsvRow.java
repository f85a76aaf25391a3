package org.canopy.formats.csv;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of a CSV file.
 *
 * @param line where it starts, counted from 1
 */
public record CsvRow(int line, List<String> cells) {
    /** Empty beyond the row's end. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The indexes of the cells that are not blank. */
    public IntStream filled() {
        return IntStream.range(0, cells.size())
                .filter(index -> !Cell.trim(cells.get(index)).isEmpty());
    }
}
