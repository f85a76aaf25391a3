package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.canopy.formats.matrix.MatrixColumn.NODE;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SHORT_NAME;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Names;
import org.canopy.can.text.Phrase;
import org.canopy.formats.Warning;
import org.jspecify.annotations.Nullable;

/** Which column of a sheet is what. */
final class MatrixLayout {
    private static final int COLUMNS_NAMED = 30;

    private final MatrixSheet sheet;
    private final NavigableMap<Integer, Meaning> meanings;
    private final Map<MatrixColumn, Integer> indexes = new EnumMap<>(MatrixColumn.class);
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final boolean ranges;
    private final boolean onlySigns;

    private MatrixLayout(MatrixSheet sheet, NavigableMap<Integer, Meaning> meanings, RowNotes faults) {
        this.sheet = sheet;
        this.meanings = meanings;
        meanings.forEach((index, meaning) -> {
            if (meaning.column() != NODE && indexes.putIfAbsent(meaning.column(), index) != null) {
                fault(faults, index, "sheet.column-twice");
            }
        });
        meanings.forEach((index, meaning) -> {
            String name = isCanopys() ? sheet.sheet().heading(index) : Names.composed(sheet.title(index));
            if (meaning.column() != NODE) {
                return;
            } else if (name.isBlank() || name.length() > Limits.NAME_LENGTH) {
                fault(faults, index, "matrix.no-node-name");
            } else if (nodes.putIfAbsent(name, index) != null) {
                fault(faults, index, "sheet.column-twice");
            }
        });
        onlySigns = Stream.ofNullable(indexes.get(MatrixColumn.SIGNED))
                .flatMap(sheet::texts)
                .allMatch(text -> text.matches("[+−]"));
        ranges = Stream.of(MatrixColumn.START_BIT, MatrixColumn.START_BYTE)
                .flatMap(column -> Stream.ofNullable(indexes.get(column)))
                .flatMap(sheet::texts)
                .anyMatch(text -> Span.of(text).filter(Span::isRange).isPresent());
    }

    /** What someone has chosen goes before the profile, and that before the suggestions. */
    static MatrixLayout of(MatrixSheet sheet, MatrixChoices choices, RowNotes warnings, RowNotes faults) {
        Map<Integer, String> keys = new HashMap<>();
        if (choices.profile() != null) {
            keys.putAll(choices.profile().keysIn(sheet.sheet(), sheet.width()));
        }
        Set<Integer> ofProfile = Set.copyOf(keys.keySet());
        IntStream.range(0, Math.min(sheet.width(), choices.columns().size()))
                .forEach(index -> keys.put(index, choices.columns().get(index)));
        NavigableMap<Integer, Meaning> meanings = new TreeMap<>();
        keys.forEach((index, key) -> Meaning.withKey(key).ifPresent(meaning -> meanings.put(index, meaning)));
        Map<Integer, MatrixColumn> columns = ColumnSuggestions.of(
                sheet,
                meanings.keySet().stream()
                        .collect(toMap(
                                index -> index,
                                index -> requireNonNull(meanings.get(index)).column())),
                keys.keySet());
        Map<MatrixColumn, Integer> indexes = new EnumMap<>(MatrixColumn.class);
        columns.forEach((index, column) -> indexes.putIfAbsent(column, index));
        columns.forEach((index, column) -> {
            FormSuggestions.Suggestion form = new FormSuggestions(sheet, indexes).of(column, index);
            Meaning meaning = meanings.computeIfAbsent(index, open -> new Meaning(column, form.form()));
            if (form.guessed() && meaning.form() == form.form() && !ofProfile.contains(index)) {
                warnings.add(
                        List.of(meaning),
                        new Warning(
                                sheet.sheet().headingLine(),
                                Phrase.of("matrix.form-guessed", sheet.nameOf(index), meaning.title())));
            }
        });
        List<String> ignored = IntStream.range(0, sheet.width())
                .filter(index -> !meanings.containsKey(index)
                        && !ofProfile.contains(index)
                        && sheet.texts(index).findAny().isPresent())
                .mapToObj(sheet::nameOf)
                .toList();
        if (!ignored.isEmpty()) {
            warnings.add(
                    sheet.sheet().headingLine(),
                    ignored.size() == 1 ? "sheet.column-ignored" : "matrix.columns-ignored",
                    ignored.stream().limit(COLUMNS_NAMED).collect(joining(", "))
                            + (ignored.size() > COLUMNS_NAMED ? ", …" : ""));
        }
        return new MatrixLayout(sheet, meanings, faults);
    }

    MatrixSheet sheet() {
        return sheet;
    }

    boolean has(MatrixColumn column) {
        return indexes.containsKey(column);
    }

    boolean hasPositions() {
        return MatrixColumn.POSITIONS.stream().anyMatch(this::has);
    }

    /** Whether it gives positions such as 8-5. */
    boolean hasRanges() {
        return ranges;
    }

    /** Whether a dash stands for signed. Among words it stands for nothing. */
    boolean hasOnlySigns() {
        return onlySigns;
    }

    /** Canopy's own export means each cell exactly as it stands. */
    boolean isCanopys() {
        return has(SIGNAL_ATTRIBUTES) && has(SIGNAL_SHORT_NAME);
    }

    @Nullable
    Integer indexOf(MatrixColumn column) {
        return indexes.get(column);
    }

    Form formOf(MatrixColumn column) {
        return Optional.ofNullable(indexes.get(column))
                .map(meanings::get)
                .orElseGet(() -> Meaning.of(column))
                .form();
    }

    String headingOf(MatrixColumn column) {
        return Optional.ofNullable(indexes.get(column))
                .map(sheet.sheet()::heading)
                .orElse("");
    }

    Map<String, Integer> nodes() {
        return nodes;
    }

    /** One for each column; empty for one that is left out. */
    List<String> keys() {
        return IntStream.range(0, sheet.width())
                .mapToObj(index -> meaningAt(index).map(Meaning::key).orElse(""))
                .toList();
    }

    Optional<Meaning> meaningAt(int index) {
        return Optional.ofNullable(meanings.get(index));
    }

    private void fault(RowNotes faults, int index, String key) {
        faults.add(List.of(key, index), new Warning(sheet.sheet().headingLine(), Phrase.of(key, sheet.nameOf(index))));
    }
}
