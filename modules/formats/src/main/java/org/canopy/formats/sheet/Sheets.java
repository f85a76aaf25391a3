package org.canopy.formats.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.TextDecoder;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.CsvFile;
import org.canopy.formats.csv.CsvRow;
import org.canopy.formats.csv.FormulaGuard;
import org.jspecify.annotations.Nullable;

/** Opens xlsx, xls and CSV files alike. What a file is follows from its content. */
public final class Sheets {
    private static final String OLD_OFFICE = "\320\317\21\340";

    private Sheets() {}

    /**
     * The sheets that are not empty, hidden ones last.
     *
     * @param charset of a CSV file; null to detect it
     * @param recognition counts the known headings among a row's texts
     * @throws FormatException if the file is refused
     */
    public static List<Sheet> read(
            byte[] content, @Nullable Charset charset, ToIntFunction<List<String>> recognition, Warnings warnings) {
        List<Sheet.Tab> tabs;
        if (start(content).equals(OLD_OFFICE)) {
            tabs = XlsReader.tabsOf(content);
        } else if (isWorkbook(content)) {
            tabs = XlsxReader.tabsOf(content);
        } else {
            tabs = List.of(new Sheet.Tab(
                    "",
                    false,
                    csv(TextDecoder.decode(content, charset, warnings).text())));
        }
        List<Sheet> sheets = tabs.stream()
                .sorted(Comparator.comparing(Sheet.Tab::hidden))
                .flatMap(tab -> Sheet.of(tab, recognition).stream())
                .toList();
        if (sheets.isEmpty()) {
            throw new FormatException(0, Phrase.of("file.empty"));
        }
        return sheets;
    }

    public static boolean isWorkbook(byte[] content) {
        return start(content).equals("PK\3\4") || start(content).equals(OLD_OFFICE);
    }

    private static String start(byte[] content) {
        return new String(content, 0, Math.min(4, content.length), ISO_8859_1);
    }

    private static List<Sheet.Grid> csv(String text) {
        return CsvFile.everyWay(text).stream()
                .map(file -> new Sheet.Grid(() -> file.rows().map(Sheets::row), true, file.delimiter() == ','))
                .toList();
    }

    private static SheetRow row(CsvRow row) {
        if (row.cells().size() > Sheet.MOST_COLUMNS) {
            throw new FormatException(row.line(), Phrase.of("sheet.too-many-columns", Sheet.MOST_COLUMNS));
        }
        return new SheetRow(
                row.line(),
                row.cells().stream()
                        .map(text -> SheetCell.of(FormulaGuard.unguard(text)))
                        .toList());
    }
}
