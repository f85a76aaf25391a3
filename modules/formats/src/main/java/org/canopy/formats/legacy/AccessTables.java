package org.canopy.formats.legacy;

import static java.util.stream.Collectors.toMap;

import com.healthmarketscience.jackcess.Column;
import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.DateTimeType;
import com.healthmarketscience.jackcess.Row;
import com.healthmarketscience.jackcess.Table;
import com.healthmarketscience.jackcess.util.MemFileChannel;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canopy.can.network.Decimals;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** The tables of an Access file, as sheets whose rows count from 1. */
final class AccessTables {
    private AccessTables() {}

    static Map<String, Supplier<Sheet>> of(byte[] content) {
        return guarded(() -> {
            // It holds only memory, so it stays open for as long as someone reads its tables.
            Database database = new DatabaseBuilder()
                    .setChannel(MemFileChannel.newChannel(new ByteArrayInputStream(content)))
                    .setReadOnly(true)
                    .open();
            database.setDateTimeType(DateTimeType.LOCAL_DATE_TIME);
            database.setEvaluateExpressions(false);
            // A linked table names a file, which would be looked for on the server.
            database.setLinkResolver((linker, file) -> {
                throw new FormatException(0, Phrase.of("legacy.linked", file));
            });
            return database.getTableNames().stream()
                    .collect(toMap(name -> name, name -> () -> guarded(() -> sheet(database.getTable(name)))));
        });
    }

    private static Sheet sheet(Table table) {
        List<String> columns = table.getColumns().stream().map(Column::getName).toList();
        return Sheet.ofTable(table.getName(), columns, () -> {
            Iterator<Row> rows = guarded(() -> table.newCursor().toCursor().iterator());
            return Stream.iterate(1, line -> guarded(rows::hasNext), line -> line + 1)
                    .map(line -> {
                        Row row = guarded(rows::next);
                        return new SheetRow(
                                line,
                                columns.stream()
                                        .map(column -> cell(row.get(column)))
                                        .toList());
                    });
        });
    }

    private static SheetCell cell(@Nullable Object value) {
        if (value == null) {
            return SheetCell.EMPTY;
        } else if (value instanceof Byte unsigned) {
            return SheetCell.of(Byte.toUnsignedInt(unsigned));
        } else if (value instanceof LocalDateTime time) {
            return SheetCell.of(time);
        } else if (value instanceof Number number
                && Double.isFinite(number.doubleValue())
                && number.getClass().getName().startsWith("java.")) {
            // By its text, or the Single 2.3 would be 2.299999952.
            return SheetCell.of(Decimals.canonical(new BigDecimal(number.toString())));
        } else if (value instanceof String || value instanceof Boolean) {
            return SheetCell.of(value.toString().replace("\r\n", "\n"));
        }
        return new SheetCell("(binary)", null, true);
    }

    private static <T> T guarded(Callable<T> reading) {
        return FormatException.unless("legacy.damaged", reading);
    }
}
