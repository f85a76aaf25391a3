package org.canopy.dto.query;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/** Some of the matches, and how many there are on all pages. */
public record Page<T>(long total, List<T> items) implements Serializable {
    public Page {
        items = List.copyOf(items);
    }

    public <R> Page<R> map(Function<T, R> conversion) {
        return new Page<>(total, items.stream().map(conversion).toList());
    }
}
