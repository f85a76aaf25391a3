package org.canopy.dto.functions;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A controller knows a function code's parameters by their positions, counted from 1. They take in their order those that
 * are not among the code's gaps, which are a text such as {@code 2, 5}.
 */
public final class ParameterPositions {
    public static final int LAST = 500;

    public static final String GAPS = "[,; ]*(?:[1-9][0-9]{0,2}(?:[,; ]+|$)){0,500}";

    private ParameterPositions() {}

    /** One for each parameter. */
    public static List<Integer> of(FunctionCodeDto code) {
        return of(code.parameterGaps(), code.parameterIds().size());
    }

    public static List<Integer> of(@Nullable String gapText, int parameters) {
        Set<Integer> gaps = numbersIn(gapText);
        return IntStream.iterate(1, position -> position + 1)
                .filter(position -> !gaps.contains(position))
                .limit(parameters)
                .boxed()
                .toList();
    }

    /** Null if these leave none. */
    public static @Nullable String gapsBetween(Collection<Integer> positions) {
        int last = positions.stream().reduce(0, Math::max);
        return textOf(IntStream.range(1, last).boxed().filter(position -> !positions.contains(position)));
    }

    private static Set<Integer> numbersIn(@Nullable String gaps) {
        return Stream.of(requireNonNullElse(gaps, "").split("\\D+"))
                .filter(number -> !number.isEmpty())
                .map(Integer::valueOf)
                .collect(toCollection(TreeSet::new));
    }

    private static @Nullable String textOf(Stream<Integer> gaps) {
        String text = gaps.map(String::valueOf).collect(joining(", "));
        return text.isEmpty() ? null : text;
    }
}
