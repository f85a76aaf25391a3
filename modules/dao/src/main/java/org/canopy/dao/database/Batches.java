package org.canopy.dao.database;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Databases take only so many values in one statement. */
public final class Batches {
    private static final int SIZE = 1_000;

    private Batches() {}

    public static <T> List<List<T>> of(List<T> values) {
        return IntStream.iterate(0, from -> from < values.size(), from -> from + SIZE)
                .mapToObj(from -> values.subList(from, Math.min(from + SIZE, values.size())))
                .toList();
    }

    /** Holds only one batch at a time. */
    public static <T> void forEach(Stream<T> values, Consumer<List<T>> batches) {
        for (Iterator<T> rest = values.iterator(); rest.hasNext(); ) {
            List<T> batch = new ArrayList<>();
            while (batch.size() < SIZE && rest.hasNext()) {
                batch.add(rest.next());
            }
            batches.accept(batch);
        }
    }

    /** Repeats the last value until their number is a power of two. Lists of few lengths make few distinct statements. */
    public static <T> List<T> padded(List<T> values) {
        List<T> padded = new ArrayList<>(values);
        while (Integer.bitCount(padded.size()) > 1) {
            padded.add(values.get(values.size() - 1));
        }
        return padded;
    }
}
