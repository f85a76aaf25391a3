package org.canopy.formats.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The cells of a workbook as a person sees them. */
final class XlsxReader {
    private static final Pattern ERROR = Pattern.compile("#(NULL!|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|N/A|SPILL!|CALC!)");
    private static final Pattern MIDNIGHT = Pattern.compile("(?<=^\\d{4}-\\d\\d-\\d\\d)T00:00:00(\\.0+)?Z?$");

    private XlsxReader() {}

    static List<Sheet.Tab> tabsOf(byte[] content) {
        return guarded(() -> {
            byte[] readable = XlsxLimits.check(content).needsRepair() ? XlsxRepair.of(content) : content;
            // It holds only memory, so it stays open for as long as someone reads its sheets.
            ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(readable), new ReadingOptions(true, true));
            return workbook.getSheets()
                    .map(sheet -> new Sheet.Tab(
                            sheet.getName(),
                            sheet.getVisibility() != SheetVisibility.VISIBLE,
                            List.of(new Sheet.Grid(() -> rows(guarded(sheet::openStream)), false, false)),
                            () -> guarded(() -> XlsxMerges.of(content, sheet.getId()))))
                    .toList();
        });
    }

    private static Stream<SheetRow> rows(Stream<Row> stored) {
        Iterator<Row> rows = stored.iterator();
        AtomicLong cells = new AtomicLong();
        return Stream.generate(() -> guarded(
                        () -> rows.hasNext() ? Optional.of(row(rows.next(), cells)) : Optional.<SheetRow>empty()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .filter(row -> row.filled().findAny().isPresent())
                .onClose(stored::close);
    }

    /** Without the empty cells at its end, of which a row that was formatted as a whole has thousands. */
    private static SheetRow row(Row row, AtomicLong cells) {
        int width = row.getCellCount();
        if (cells.addAndGet(width) > Sheet.MOST_CELLS) {
            throw new FormatException(0, Phrase.of("sheet.too-many-cells", Sheet.MOST_CELLS));
        }
        while (width > 0 && cell(row.getCell(width - 1)).equals(SheetCell.EMPTY)) {
            width--;
        }
        return new SheetRow(
                row.getRowNum(), row.stream().limit(width).map(XlsxReader::cell).toList());
    }

    private static SheetCell cell(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return SheetCell.EMPTY;
        }
        Object value = cell.getValue();
        String raw = requireNonNullElse(cell.getRawValue(), "");
        boolean formula = cell.getFormula() != null;
        if (cell.getType() == CellType.ERROR
                || (formula && (value == null || ERROR.matcher(raw).matches()))) {
            return new SheetCell(raw.isEmpty() && formula ? "=" + cell.getFormula() : raw, null, true);
        } else if (value instanceof BigDecimal number) {
            return ShownNumber.cell(
                    ShownNumber.digitsOf(number.doubleValue(), formula),
                    requireNonNullElse(cell.getDataFormatId(), 0),
                    requireNonNullElse(cell.getDataFormatString(), ""),
                    cell::asDate);
        }
        String text = value == null ? "" : XmlText.unescaped(value.toString());
        // The repair has given dates and empty results this type.
        return SheetCell.of(
                cell.getType() != CellType.FORMULA
                        ? text
                        : text.isBlank() ? "" : MIDNIGHT.matcher(text).replaceFirst(""));
    }

    private static <T> T guarded(Callable<T> reading) {
        return FormatException.unless("sheet.damaged", reading);
    }
}
