package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Names;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warning;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** A row of a matrix, read cell by cell. What is wrong is noted and reading goes on, so that a user learns of all at once. */
record MatrixRow(MatrixLayout layout, SheetRow row, Numbers numbers, RowNotes warnings, RowNotes faults) {
    /** A question, or a limit. Leaving the cell out would be no answer. */
    private static final Set<String> ALWAYS_REFUSED =
            Set.of("csv.ambiguous-number", "csv.beyond-limits", "matrix.too-long", "matrix.broken-text");

    int line() {
        return row.line();
    }

    boolean has(MatrixColumn column) {
        return layout.has(column);
    }

    boolean says(MatrixColumn column) {
        SheetCell cell = raw(column);
        return !cell.isBlank()
                && (column.takesAnyText() || layout.isCanopys() || isName(column) || !Words.isPlaceholder(cell.text()));
    }

    boolean saysOneOf(List<MatrixColumn> columns) {
        return columns.stream().anyMatch(this::says);
    }

    SheetCell raw(MatrixColumn column) {
        Integer index = layout.indexOf(column);
        return index == null ? SheetCell.EMPTY : row.cell(index);
    }

    /** Without the spaces at its ends. */
    String word(MatrixColumn column) {
        return says(column) ? Cell.trim(raw(column).text()) : "";
    }

    /** Empty if the cell says nothing. An odd one costs only itself, with a warning. */
    <T> Optional<T> read(MatrixColumn column, Function<Cell, T> reading) {
        return says(column) ? read(requireNonNull(layout.indexOf(column)), reading, false) : Optional.empty();
    }

    /** Empty if the sheet lacks the column, or the cell is odd. */
    <T> Optional<T> read(MatrixColumn column, T ifBlank, Function<Cell, T> reading) {
        return has(column) && !says(column) ? Optional.of(ifBlank) : read(column, reading);
    }

    /** For a cell without which a message or signal would be lost. An odd one refuses the file. */
    <T> Optional<T> need(MatrixColumn column, Function<Cell, T> reading) {
        return says(column) ? read(requireNonNull(layout.indexOf(column)), reading, true) : Optional.empty();
    }

    Optional<Boolean> flag(MatrixColumn column) {
        return read(column, false, cell -> Words.flag(cell.text()).orElseThrow(() -> cell.refusal("csv.not-a-flag")));
    }

    /** One of the known names if it looks like that. Spaces at the ends count only beside a short name in Canopy's layout. */
    Optional<String> name(MatrixColumn column, MatrixColumn shortName, KnownNames known) {
        boolean exact = layout.isCanopys() && says(shortName);
        return need(column, cell -> limited(cell, known.spelling(cell.text(), exact), Limits.NAME_LENGTH));
    }

    /** Without one in the sheet, a new name gets the one that it needs. */
    @Nullable
    String shortName(MatrixColumn column, String name, String oldName, @Nullable String old) {
        if (says(column)) {
            return need(column, cell -> limited(cell, Cell.trim(cell.text()), Limits.NAME_LENGTH))
                    .orElse(null);
        }
        boolean needsNone = has(column) && name.matches("\\w+");
        return needsNone ? null : name.equals(oldName) ? old : Names.shortNameFor(name);
    }

    /** The old one stays if it differs only in how its accents are saved. */
    String text(MatrixColumn column, int longest, String old) {
        return read(column, raw(column).text(), cell -> limited(cell, cell.text(), longest))
                .filter(text -> !Names.composed(text).equals(Names.composed(old)))
                .orElse(old);
    }

    /** The phrase gets the cell's place as {0}, its text as {1} and then the other arguments. */
    void warn(MatrixColumn column, String key, Object... others) {
        warnings.add(List.of(key, column), noteOn(column, key, others));
    }

    void refuse(MatrixColumn column, String key, Object... others) {
        faults.add(List.of(key, column), noteOn(column, key, others));
    }

    <T> Optional<T> read(int index, Function<Cell, T> reading, boolean needed) {
        try {
            return Optional.of(reading.apply(layout.sheet().sheet().cell(row, index)));
        } catch (FormatException e) {
            List<Object> kind = List.of(e.phrase().key(), index);
            if (needed || ALWAYS_REFUSED.contains(e.phrase().key())) {
                faults.add(kind, e.causes().get(0));
            } else {
                warnings.add(kind, new Warning(line(), Phrase.of("matrix.cell-ignored", e.phrase())));
            }
            return Optional.empty();
        }
    }

    static String limited(Cell cell, String text, int longest) {
        if (text.length() > longest) {
            throw cell.refusal("matrix.too-long", longest);
        }
        if (text.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw cell.refusal("matrix.broken-text");
        }
        return text;
    }

    /** A signal may well be called NA. */
    private boolean isName(MatrixColumn column) {
        return (column == SIGNAL_NAME || column == MESSAGE_NAME)
                && raw(column).text().matches("\\p{Alpha}+");
    }

    private Warning noteOn(MatrixColumn column, String key, Object... others) {
        String place = layout.sheet().sheet().nameOf(requireNonNull(layout.indexOf(column)), line());
        return new Cell(line(), place, Cell.trim(raw(column).text()))
                .refusal(key, others)
                .causes()
                .get(0);
    }
}
