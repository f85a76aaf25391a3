package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;

/**
 * Where a sheet and its columns go.
 *
 * @param table empty to leave the sheet out
 * @param rows the first ones, each as wide as the headings
 * @param columns for each heading the key of a column of the table, such as {@code description.de}; empty to leave it out
 */
public record SheetMapping(
        String sheet, String table, List<String> headings, List<List<String>> rows, List<String> columns)
        implements Serializable {

    /** Whether the column has neither a heading nor anything in the first rows. */
    public boolean isBlank(int column) {
        return headings.get(column).isEmpty()
                && rows.stream().allMatch(row -> row.get(column).isEmpty());
    }

    public SheetMapping with(String otherTable, List<String> otherColumns) {
        return new SheetMapping(sheet, otherTable, headings, rows, otherColumns);
    }
}
