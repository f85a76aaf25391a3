package org.canopy.dao.generic;

import java.util.List;
import java.util.stream.IntStream;

/** Databases take only so many values in one statement. */
public final class Batches {
    private static final int SIZE = 1_000;

    private Batches() {}

    public static <T> List<List<T>> of(List<T> values) {
        return IntStream.iterate(0, from -> from < values.size(), from -> from + SIZE)
                .mapToObj(from -> values.subList(from, Math.min(from + SIZE, values.size())))
                .toList();
    }
}
