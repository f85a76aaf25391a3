package org.canopy.managers.migration;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.legacy.LegacySource;
import org.canopy.formats.legacy.Mapping;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;
import org.canopy.managers.files.FileFaults;

/** A table of an old database, whose columns are known by their names in any case. */
final class OldTable {
    private final String place;
    private final Sheet sheet;
    private final Map<String, Integer> indexes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Map<String, Joined> joined = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** A column of another table, and that table's rows by their ids. */
    private record Joined(Mapping.Join join, OldTable table, String column, Map<String, List<SheetRow>> rows) {}

    private OldTable(String place, Sheet sheet) {
        this.place = place;
        this.sheet = sheet;
        List<String> headings = sheet.headings();
        IntStream.range(0, headings.size()).forEach(index -> indexes.putIfAbsent(headings.get(index), index));
    }

    /**
     * Empty if the source has no such table.
     *
     * @throws FormatException if the table lacks one of the columns, or cannot be read to its end
     */
    static Optional<OldTable> of(LegacySource source, String name, List<String> columns, List<Mapping.Join> joins) {
        return source.table(name).map(sheet -> {
            OldTable table = new OldTable(source.name() + ", " + name, sheet);
            joins.forEach(join -> table.join(source, join, columns));
            return FormatException.within(table.place, () -> table.with(columns));
        });
    }

    /** The file and the table, for reports. */
    String place() {
        return place;
    }

    /** @throws FormatException if the column is that of a joined table, which has not just one row for this one */
    Cell cell(SheetRow row, String column) {
        Joined other = joined.get(column);
        if (other == null) {
            return row.cell(requireNonNull(indexes.get(column))).at(row.line(), column);
        }
        Cell key = cell(row, other.join().by());
        List<SheetRow> partners = other.rows().getOrDefault(Cell.trim(key.text()), List.of());
        if (partners.size() != 1) {
            throw key.refusal(
                    partners.isEmpty() ? "migration.noTarget" : "migration.targetTwice",
                    other.join().table());
        }
        return partners.get(0)
                .cell(requireNonNull(other.table().indexes.get(other.column())))
                .at(row.line(), column);
    }

    String text(SheetRow row, String column) {
        return Cell.trim(cell(row, column).text());
    }

    Numbers numbers(Stream<String> columns, Warnings warnings) {
        List<String> wanted = columns.toList();
        // The files of one source share their way to write numbers, so the table that has the columns speaks for it.
        return wanted.stream()
                .filter(joined::containsKey)
                .findFirst()
                .map(joined::get)
                .filter(any -> wanted.stream().allMatch(joined::containsKey))
                .map(first -> first.table()
                        .numbers(
                                wanted.stream()
                                        .map(column -> requireNonNull(joined.get(column)))
                                        .filter(other -> other.join().equals(first.join()))
                                        .map(Joined::column),
                                warnings))
                .orElseGet(() -> sheet.numbers(
                        wanted.stream()
                                .filter(indexes::containsKey)
                                .map(indexes::get)
                                .collect(toSet()),
                        warnings));
    }

    /** A row whose cells may have slipped, or that the first consumer refuses, goes to the second. */
    void forEach(Warnings warnings, Consumer<SheetRow> sound, BiConsumer<SheetRow, Phrase> slipped) {
        try (Stream<SheetRow> rows = sheet.rows()) {
            rows.forEach(row -> sheet.slip(row, warnings).ifPresentOrElse(fault -> slipped.accept(row, fault), () -> {
                try {
                    sound.accept(row);
                } catch (FormatException e) {
                    slipped.accept(row, e.phrase());
                }
            }));
        }
    }

    private void join(LegacySource source, Mapping.Join join, List<String> columns) {
        String prefix = join.table() + ".";
        List<String> its = columns.stream()
                .filter(column -> column.regionMatches(true, 0, prefix, 0, prefix.length()))
                .map(column -> column.substring(prefix.length()))
                .toList();
        OldTable other = of(
                        source,
                        join.table(),
                        Stream.concat(its.stream(), Stream.of(join.id())).toList(),
                        List.of())
                .orElseThrow(() -> new FormatException(
                        0, FileFaults.in(place, Phrase.of("migration.tableMissing", join.table()))));
        Map<String, List<SheetRow>> rows = new HashMap<>();
        other.forEach(
                new Warnings(),
                row -> rows.computeIfAbsent(other.text(row, join.id()), first -> new ArrayList<>())
                        .add(row),
                (row, fault) -> {});
        its.forEach(column -> joined.put(prefix + column, new Joined(join, other, column, rows)));
    }

    private OldTable with(List<String> columns) {
        List<String> missing = columns.stream()
                .filter(column -> !indexes.containsKey(column) && !joined.containsKey(column))
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            throw new FormatException(
                    0,
                    Phrase.of("migration.noColumns", String.join(", ", missing), String.join(", ", sheet.headings())));
        }
        sheet.size();
        return this;
    }
}
