package org.canopy.formats.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Cells of one column that are merged over several rows. A workbook keeps their value in the first. */
record Merge(int column, int firstLine, int lastLine) {

    /** Those further right are not filled, so that a small file cannot grow into billions of cells. */
    static final int COLUMNS = 128;

    private record Open(SheetCell cell, int lastLine) {}

    /** Gives each row the values of the merges that it lies in. It has to get the rows in their order. */
    static UnaryOperator<SheetRow> filling(List<Merge> merges) {
        Deque<Merge> waiting = new ArrayDeque<>(merges.stream()
                .filter(merge -> merge.column < COLUMNS && merge.firstLine < merge.lastLine)
                .sorted(Comparator.comparingInt(Merge::firstLine))
                .toList());
        Map<Integer, Open> open = new HashMap<>();
        return row -> {
            open.values().removeIf(merge -> merge.lastLine < row.line());
            SheetRow filled = open.isEmpty() ? row : filled(row, open);
            while (!waiting.isEmpty() && waiting.getFirst().firstLine <= row.line()) {
                Merge merge = waiting.removeFirst();
                if (merge.firstLine == row.line()) {
                    open.put(merge.column, new Open(row.cell(merge.column), merge.lastLine));
                }
            }
            return filled;
        };
    }

    private static SheetRow filled(SheetRow row, Map<Integer, Open> open) {
        List<SheetCell> cells = new ArrayList<>(row.cells());
        open.forEach((column, merge) -> {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), SheetCell.EMPTY));
            cells.set(column, merge.cell);
        });
        return new SheetRow(row.line(), cells);
    }
}
