package org.canopy.formats.sheet;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

final class XlsxSheetWriter implements SheetWriter {
    private static final int ROWS_HELD = 1_000;
    private static final int NAME_LENGTH = 31;

    /** A spreadsheet would make a number, a date or a formula of it as soon as someone edits the cell. */
    private static final Pattern MISTAKABLE = Pattern.compile("(?s)[-+=@].*|[\\d .,:/-]+|\\d+[eE]\\d+");

    private final Workbook workbook;
    private @Nullable Worksheet sheet;
    private int columns;
    private int next;

    XlsxSheetWriter(OutputStream out) {
        workbook = new Workbook(out, "Canopy", null);
    }

    @Override
    public void sheet(String name, List<Heading> headings) {
        finishSheet();
        Worksheet started = workbook.newWorksheet(name.substring(0, Math.min(name.length(), NAME_LENGTH)));
        sheet = started;
        columns = headings.size();
        next = 1;
        started.freezePane(1, 1);
        started.rowSumsBelow(false);
        for (int column = 0; column < columns; column++) {
            started.width(column, Math.min(headings.get(column).width(), Worksheet.MAX_COL_WIDTH));
            text(started, 0, column, headings.get(column).text());
        }
        started.range(0, 0, 0, columns - 1)
                .style()
                .bold()
                .fontColor("FFFFFF")
                .fillColor("1F5F4A")
                .wrapText(true)
                .verticalAlignment("center")
                .set();
    }

    @Override
    public void row(List<SheetCell> cells, Rank rank) {
        Worksheet open = requireNonNull(sheet, "No sheet was started");
        for (int column = 0; column < cells.size(); column++) {
            SheetCell cell = cells.get(column);
            if (cell.number() != null && fitsADouble(cell.number())) {
                open.value(next, column, cell.number());
            } else if (!cell.text().isEmpty()) {
                text(open, next, column, cell.text());
            }
        }
        if (rank == Rank.GROUP) {
            open.range(next, 0, next, columns - 1)
                    .style()
                    .bold()
                    .fillColor("E3F0EA")
                    .set();
        } else if (rank == Rank.MEMBER) {
            open.groupRows(next, next);
        }
        if (++next % ROWS_HELD == 0) {
            write(open::flush);
        }
    }

    @Override
    public void close() {
        finishSheet();
        write(workbook::finish);
    }

    private void finishSheet() {
        if (sheet != null) {
            sheet.setAutoFilter(0, 0, next - 1, columns - 1);
            write(sheet::finish);
        }
    }

    /** Any other number goes as text, so that no spreadsheet rounds it. */
    private static boolean fitsADouble(BigDecimal number) {
        return number.precision() <= 15 && Math.abs(number.scale()) < 290;
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        String escaped = XmlText.escaped(text);
        boolean lines = text.contains("\n");
        if (lines || !text.equals(text.strip())) {
            // Only in this form does the library keep the spaces at the ends.
            sheet.inlineString(
                    row, column, RichText.builder().run(escaped).end().build());
        } else {
            sheet.inlineString(row, column, escaped);
        }
        if (lines) {
            sheet.style(row, column).wrapText(true).set();
        } else if (MISTAKABLE.matcher(text).matches()) {
            sheet.style(row, column).format("@").set();
        }
    }

    private static void write(Closeable step) {
        try {
            step.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
