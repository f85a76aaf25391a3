package org.canopy.formats.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;
import org.canopy.formats.FormatException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** The cells of a workbook as a person sees them. */
final class XlsxReader {
    private static final Pattern ERROR = Pattern.compile("#(NULL!|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|N/A|SPILL!|CALC!)");
    private static final Pattern FIXED_DIGITS = Pattern.compile("0{1,30}(\\.0{1,30})?");

    /** Zeros with signs between them, as in the part number 000-000. */
    private static final Pattern DIGIT_MASK = Pattern.compile("0++(?:[- ]0++)++");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|General");
    private static final Pattern DATE_PARTS = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
    private static final int LAST_DAY = 2_958_465;

    private XlsxReader() {}

    static Map<String, List<Sheet.Grid>> gridsOf(byte[] content) {
        return guarded(() -> {
            XlsxLimits.check(content);
            // It holds only memory, so it stays open for as long as someone reads its sheets.
            ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true));
            Map<String, List<Sheet.Grid>> grids = new LinkedHashMap<>();
            workbook.getSheets()
                    .forEach(sheet -> grids.put(
                            sheet.getName(),
                            List.of(new Sheet.Grid(() -> rows(guarded(sheet::openStream)), false, false))));
            return grids;
        });
    }

    /** A double, with no more digits than it takes to tell it from its neighbours. */
    static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        return IntStream.rangeClosed(15, 17)
                .mapToObj(digits -> exact.round(new MathContext(digits)))
                .filter(rounded -> rounded.doubleValue() == value)
                .findFirst()
                .map(Decimals::canonical)
                .orElseThrow();
    }

    private static Stream<SheetRow> rows(Stream<Row> stored) {
        Iterator<Row> rows = stored.iterator();
        return Stream.generate(() ->
                        guarded(() -> rows.hasNext() ? Optional.of(row(rows.next())) : Optional.<SheetRow>empty()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .filter(row -> row.filled().findAny().isPresent())
                .onClose(stored::close);
    }

    private static SheetRow row(Row row) {
        return new SheetRow(row.getRowNum(), row.stream().map(XlsxReader::cell).toList());
    }

    private static SheetCell cell(@Nullable Cell cell) {
        if (cell == null) {
            return SheetCell.EMPTY;
        }
        Object value = cell.getValue();
        String raw = requireNonNullElse(cell.getRawValue(), "");
        boolean formula = cell.getFormula() != null;
        if (cell.getType() == CellType.ERROR
                || (formula && (value == null || ERROR.matcher(raw).matches()))) {
            return new SheetCell(raw.isEmpty() && formula ? "=" + cell.getFormula() : raw, null, true);
        } else if (value instanceof BigDecimal number) {
            return number(cell, shortest(number.doubleValue()));
        }
        return SheetCell.of(value == null ? "" : XmlText.unescaped(value.toString()));
    }

    private static SheetCell number(Cell cell, BigDecimal number) {
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        int formatId = requireNonNullElse(cell.getDataFormatId(), 0);
        boolean date = (formatId >= 14 && formatId <= 22)
                || DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find();
        if (date && number.signum() >= 0 && number.intValue() <= LAST_DAY) {
            return SheetCell.of(cell.asDate());
        }
        String mask = formatId == 2 ? "0.00" : format.replace("\\", "");
        if (FIXED_DIGITS.matcher(mask).matches()) {
            DecimalFormat shown = new DecimalFormat(mask, DecimalFormatSymbols.getInstance(Locale.ROOT));
            // Digits that the format hides are still the user's.
            shown.setMaximumFractionDigits(Limits.DECIMAL_DIGITS);
            return new SheetCell(shown.format(number), number, false);
        }
        return DIGIT_MASK.matcher(mask).matches() && number.scale() <= 0 && number.signum() >= 0
                ? new SheetCell(masked(mask, number.toPlainString()), number, false)
                : SheetCell.of(number);
    }

    private static String masked(String mask, String digits) {
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int index = mask.length() - 1; index >= 0 && left > 0; index--) {
            if (mask.charAt(index) == '0') {
                shown.setCharAt(index, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + shown;
    }

    private static <T> T guarded(Callable<T> reading) {
        return FormatException.unless("sheet.damaged", reading);
    }
}
