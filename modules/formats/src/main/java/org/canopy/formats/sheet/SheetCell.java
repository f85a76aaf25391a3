package org.canopy.formats.sheet;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.canopy.can.network.Decimals;
import org.canopy.formats.csv.Cell;
import org.jspecify.annotations.Nullable;

/**
 * What a cell holds.
 *
 * @param text as a spreadsheet shows it, leading zeros included
 * @param number if the file says that it is one
 * @param broken whether it is a formula without a result, or with an error for one
 */
public record SheetCell(String text, @Nullable BigDecimal number, boolean broken) {
    public static final SheetCell EMPTY = of("");

    public static SheetCell of(String text) {
        return new SheetCell(text, null, false);
    }

    public static SheetCell of(BigDecimal number) {
        return new SheetCell(Decimals.text(number), number, false);
    }

    public static SheetCell of(long number) {
        return of(BigDecimal.valueOf(number));
    }

    public static SheetCell of(LocalDateTime time) {
        return of(
                time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : time.toString());
    }

    public boolean isBlank() {
        return !broken && (text.isEmpty() || Cell.trim(text).isEmpty());
    }

    /**
     * This cell at its place, to be read.
     *
     * @throws FormatException if it is broken
     */
    public Cell at(int line, String column) {
        Cell cell = new Cell(line, column, text, number);
        if (broken) {
            throw cell.refusal("sheet.broken-cell");
        }
        return cell;
    }
}
