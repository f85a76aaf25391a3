package org.canopy.formats.matrix;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Names;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** A row of a matrix, read cell by cell. A fault is noted and reading goes on, so that a user learns of all at once. */
record MatrixRow(Sheet sheet, MatrixLayout layout, SheetRow row, Numbers numbers, Warnings warnings, Warnings faults) {
    int line() {
        return row.line();
    }

    boolean has(MatrixColumn column) {
        return layout.has(column);
    }

    boolean says(MatrixColumn column) {
        return !raw(column).isBlank();
    }

    SheetCell raw(MatrixColumn column) {
        Integer index = layout.columns().get(column);
        return index == null ? SheetCell.EMPTY : row.cell(index);
    }

    /** Empty if the sheet lacks the column, or the cell is faulty. */
    <T> Optional<T> read(MatrixColumn column, Function<Cell, T> reading) {
        return Optional.ofNullable(layout.columns().get(column)).flatMap(index -> read(index, reading));
    }

    <T> Optional<T> read(MatrixColumn column, T ifBlank, Function<Cell, T> reading) {
        return read(column, cell -> cell.isBlank() ? ifBlank : reading.apply(cell));
    }

    Optional<String> name(MatrixColumn column) {
        return read(column, cell -> limited(cell, Cell.trim(filled(cell).text()), Limits.NAME_LENGTH));
    }

    /** Without one in the sheet, a new name gets the one that it needs. */
    @Nullable
    String shortName(MatrixColumn column, String name, String oldName, @Nullable String old) {
        if (says(column)) {
            return name(column).orElse(null);
        }
        boolean needsNone = has(column) && name.matches("\\w+");
        return needsNone ? null : name.equals(oldName) ? old : Names.shortNameFor(name);
    }

    Optional<String> text(MatrixColumn column, int longest) {
        return read(column, cell -> limited(cell, cell.text(), longest));
    }

    Optional<BigDecimal> decimal(MatrixColumn column, BigDecimal ifBlank) {
        return read(column, ifBlank, numbers::decimal);
    }

    Optional<Integer> count(MatrixColumn column, int most) {
        return read(column, cell -> {
            int count = numbers.integer(filled(cell));
            if (count < 0 || count > most) {
                throw cell.refusal("matrix.out-of-range", most);
            }
            return count;
        });
    }

    /** The nodes whose cell holds one of these marks. */
    List<String> nodesMarked(Set<String> marks) {
        return layout.nodes().entrySet().stream()
                .filter(node -> !row.cell(node.getValue()).isBlank()
                        && marks.contains(Sheet.gist(row.cell(node.getValue()).text())))
                .map(Map.Entry::getKey)
                .toList();
    }

    void checkMarks() {
        layout.nodes().values().stream()
                .filter(index -> !row.cell(index).isBlank()
                        && !MatrixLayout.isMark(row.cell(index).text()))
                .forEach(index -> read(index, cell -> {
                    throw cell.refusal("csv.not-a-choice", "S, R");
                }));
    }

    /** Notes a fault if something new lacks one of these columns. */
    void require(String name, MatrixColumn... columns) {
        Stream.of(columns)
                .filter(column -> !has(column))
                .forEach(column -> faults.add(line(), "matrix.needs-column", name, column.heading()));
    }

    /** The old ones that have no column or are still marked, then those that are newly marked. */
    List<String> nodesAfter(List<String> old, Collection<String> marked) {
        return Stream.concat(
                        old.stream()
                                .filter(node ->
                                        marked.contains(node) || !layout.nodes().containsKey(node)),
                        marked.stream())
                .distinct()
                .toList();
    }

    static Cell filled(Cell cell) {
        if (cell.isBlank()) {
            throw cell.refusal("matrix.empty-cell");
        }
        return cell;
    }

    private <T> Optional<T> read(int index, Function<Cell, T> reading) {
        try {
            return Optional.of(reading.apply(sheet.cell(row, index)));
        } catch (FormatException e) {
            faults.add(e);
            return Optional.empty();
        }
    }

    private static String limited(Cell cell, String text, int longest) {
        if (text.length() > longest) {
            throw cell.refusal("matrix.too-long", longest);
        }
        if (text.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw cell.refusal("matrix.broken-text");
        }
        return text;
    }
}
