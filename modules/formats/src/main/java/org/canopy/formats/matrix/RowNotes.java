package org.canopy.formats.matrix;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.canopy.can.text.Phrase;
import org.canopy.formats.Warning;
import org.canopy.formats.Warnings;

/** Warnings or faults. Those of one kind are said once, with the rows that they recur in. */
final class RowNotes {
    private static final int ROWS_NAMED = 12;

    private record Group(Warning first, SortedSet<Integer> lines) {}

    private final Map<List<Object>, Group> groups = new LinkedHashMap<>();

    void add(int line, String key, Object... arguments) {
        add(List.of(key), new Warning(line, Phrase.of(key, arguments)));
    }

    /** The kind tells which belong together. */
    void add(List<Object> kind, Warning warning) {
        groups.merge(kind, new Group(warning, new TreeSet<>(Set.of(warning.line()))), (group, single) -> {
            group.lines().add(warning.line());
            return warning.line() < group.first().line() ? new Group(warning, group.lines()) : group;
        });
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    List<Warning> inLineOrder() {
        return groups.values().stream()
                .map(RowNotes::summary)
                .sorted(Comparator.comparingInt(Warning::line))
                .limit(Warnings.MOST)
                .toList();
    }

    private static Warning summary(Group group) {
        int others = group.lines().size() - 1;
        String rows = group.lines().stream()
                .skip(1)
                .limit(ROWS_NAMED)
                .map(String::valueOf)
                .collect(joining(", "));
        Phrase first = group.first().message();
        return others == 0
                ? group.first()
                : new Warning(
                        group.first().line(),
                        others == 1
                                ? Phrase.of("matrix.again", first, rows)
                                : Phrase.of(
                                        "matrix.again-often",
                                        first,
                                        others,
                                        rows + (others > ROWS_NAMED ? ", …" : "")));
    }
}
