package org.canopy.formats.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rows of one message or of one signal. Their cells may be empty, merged or repeated, and the first that is filled counts. */
record Rows(List<MatrixRow> all) {
    static Rows beginningWith(MatrixRow row) {
        return new Rows(new ArrayList<>(List.of(row)));
    }

    MatrixRow head() {
        return all.get(0);
    }

    /** The first that says something in this column, or else the first of all. */
    MatrixRow saying(MatrixColumn column) {
        return head().has(column)
                ? all.stream().filter(row -> row.says(column)).findFirst().orElse(head())
                : head();
    }

    /** The later rows that contradict the first. */
    Stream<MatrixRow> contradicting(MatrixColumn column) {
        String first = KnownNames.lookOf(saying(column).word(column));
        return all.stream()
                .skip(1)
                .filter(row ->
                        row.says(column) && !KnownNames.lookOf(row.word(column)).equals(first));
    }

    void warnOfContradictions(Predicate<MatrixColumn> columns) {
        Stream.of(MatrixColumn.values())
                .filter(column -> all.size() > 1 && head().has(column) && columns.test(column))
                .forEach(column -> {
                    int first = saying(column).line();
                    contradicting(column).forEach(row -> row.warn(column, "matrix.differs", first));
                });
    }
}
