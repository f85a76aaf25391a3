package org.canopy.managers.files;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.dto.exchange.SheetMapping;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;

/** The top of a sheet, which a user sees while saying what its columns are. */
public record FirstRows(Sheet sheet, List<SheetRow> rows) {
    private static final int SHOWN = 20;

    public static FirstRows of(Sheet sheet) {
        try (Stream<SheetRow> rows = sheet.rows()) {
            return new FirstRows(sheet, rows.limit(SHOWN).toList());
        }
    }

    public int width() {
        return rows.stream()
                .flatMapToInt(SheetRow::filled)
                .map(index -> index + 1)
                .reduce(sheet.headings().size(), Math::max);
    }

    /** With as many columns as there are keys. The cells of a secret one are not shown. */
    public SheetMapping mapped(String table, List<String> keys, IntPredicate secret) {
        return new SheetMapping(
                sheet.name(),
                table,
                IntStream.range(0, keys.size())
                        .mapToObj(index -> Cell.trim(sheet.heading(index)))
                        .toList(),
                rows.stream()
                        .map(row -> IntStream.range(0, keys.size())
                                .mapToObj(index ->
                                        secret.test(index) || row.cell(index).isBlank()
                                                ? ""
                                                : Cell.excerpt(row.cell(index).text()))
                                .toList())
                        .toList(),
                keys);
    }
}
