package org.canopy.managers.migration;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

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
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;

/** A table of an old database, whose columns are known by their names in any case. */
final class OldTable {
    private final String place;
    private final Sheet sheet;
    private final Map<String, Integer> indexes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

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
    static Optional<OldTable> of(LegacySource source, String name, List<String> columns) {
        return source.table(name).map(sheet -> {
            OldTable table = new OldTable(source.name() + ", " + name, sheet);
            return FormatException.within(table.place, () -> table.with(columns));
        });
    }

    /** The file and the table, for reports. */
    String place() {
        return place;
    }

    Cell cell(SheetRow row, String column) {
        return row.cell(requireNonNull(indexes.get(column))).at(row.line(), column);
    }

    String text(SheetRow row, String column) {
        return Cell.trim(row.cell(requireNonNull(indexes.get(column))).text());
    }

    Numbers numbers(Stream<String> columns, Warnings warnings) {
        return sheet.numbers(columns.map(indexes::get).collect(toSet()), warnings);
    }

    /** A row whose cells may have slipped goes to the second consumer. */
    void forEach(Warnings warnings, Consumer<SheetRow> sound, BiConsumer<SheetRow, Phrase> slipped) {
        try (Stream<SheetRow> rows = sheet.rows()) {
            rows.forEach(row -> sheet.slip(row, warnings)
                    .ifPresentOrElse(fault -> slipped.accept(row, fault), () -> sound.accept(row)));
        }
    }

    private OldTable with(List<String> columns) {
        List<String> missing = columns.stream()
                .filter(column -> !indexes.containsKey(column))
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
