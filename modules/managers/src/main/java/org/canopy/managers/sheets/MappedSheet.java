package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.exchange.SheetMapping;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;
import org.canopy.managers.files.FirstRows;
import org.jspecify.annotations.Nullable;

/**
 * A sheet and the columns of its table.
 *
 * @param indexes of the sheet's columns that are imported
 */
record MappedSheet(Sheet sheet, RecordType<? extends Dto> type, Map<SheetColumn, Integer> indexes, int size) {

    /** A heading that means the same as an earlier one is suggested too, so that importing refuses until someone chooses. */
    static SheetMapping suggestion(Sheet sheet, @Nullable SheetColumns table) {
        FirstRows first = FirstRows.of(sheet);
        List<Optional<SheetColumn>> columns = IntStream.range(0, first.width())
                .mapToObj(index ->
                        Optional.ofNullable(table).flatMap(known -> known.headed(Cell.trim(sheet.heading(index)))))
                .toList();
        return first.mapped(
                table == null ? "" : table.type().name(),
                columns.stream()
                        .map(column -> column.map(SheetColumn::key).orElse(""))
                        .toList(),
                index -> columns.get(index)
                        .filter(column -> column.field().isSecret())
                        .isPresent());
    }

    static MappedSheet of(Sheet sheet, SheetColumns table, List<String> keys, Place place) {
        Map<SheetColumn, Integer> indexes = new LinkedHashMap<>();
        for (int index = 0; index < keys.size(); index++) {
            Optional<SheetColumn> column = table.withKey(keys.get(index));
            if (column.isPresent() && indexes.put(column.get(), index) != null) {
                throw new FormatException(
                        sheet.headingLine(), Phrase.of("sheet.column-twice", sheet.nameOf(index, sheet.headingLine())));
            }
        }
        RecordType<? extends Dto> type = table.type();
        List<SheetColumn> columns = List.copyOf(indexes.keySet());
        if (!TableImport.canMatch(type, columns)) {
            throw new FormatException(
                    sheet.headingLine(),
                    Phrase.of(
                            "sheet.noKey",
                            type.title(),
                            type.naturalKey().get(type.naturalKey().size() - 1).title()));
        }
        for (String field : List.of("busId", "siteId")) {
            if (type.has(field) && place.asValues().get(field) == null && !keys.contains(field)) {
                throw new FormatException(
                        sheet.headingLine(),
                        Phrase.of("sheet.noPlace", type.field(field).title()));
            }
        }
        return new MappedSheet(sheet, type, indexes, sheet.size());
    }

    List<SheetColumn> columns() {
        return List.copyOf(indexes.keySet());
    }

    Numbers numbers(Warnings warnings) {
        return sheet.numbers(
                indexes.entrySet().stream()
                        .filter(column -> column.getKey().field().kind() == Kind.DECIMAL)
                        .map(Map.Entry::getValue)
                        .collect(toSet()),
                warnings);
    }

    SourceRow rowOf(SheetRow row) {
        return new Row(this, row.line(), row);
    }

    private record Row(MappedSheet of, int line, @Nullable SheetRow cells) implements SourceRow {
        @Override
        public Cell cell(SheetColumn column) {
            int index = requireNonNull(of.indexes.get(column));
            return cells == null ? new Cell(line, of.sheet.nameOf(index, line), "") : of.sheet.cell(cells, index);
        }

        @Override
        public SourceRow slim() {
            return new Row(of, line, null);
        }
    }

    /** The first row for each bus that rows name. */
    List<SheetRow> firstRowOfEachBus() {
        List<Integer> place = indexes.entrySet().stream()
                .filter(column ->
                        List.of("busId", "siteId").contains(column.getKey().key()))
                .map(Map.Entry::getValue)
                .toList();
        if (!type.has("busId") || place.isEmpty()) {
            return List.of();
        }
        Set<List<String>> seen = new HashSet<>();
        try (Stream<SheetRow> rows = sheet.rows()) {
            return rows.filter(row -> place.stream()
                                    .anyMatch(index -> !row.cell(index).isBlank())
                            && seen.add(place.stream()
                                    .map(index -> Cell.trim(row.cell(index).text()))
                                    .toList()))
                    .toList();
        }
    }

    /** Whether the row names this bus, or none. */
    boolean names(SheetRow row, BusDto bus) {
        Integer index = indexes.get(new SheetColumn(type.field("busId"), null));
        return index == null || Cell.trim(row.cell(index).text()).equals(Cell.trim(bus.name()));
    }
}
