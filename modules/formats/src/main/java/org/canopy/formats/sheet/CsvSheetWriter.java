package org.canopy.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.canopy.formats.csv.CsvWriter;
import org.canopy.formats.csv.FormulaGuard;
import org.canopy.formats.csv.Numbers;

final class CsvSheetWriter implements SheetWriter {
    private final Writer out;
    private final CsvWriter csv;
    private final boolean decimalComma;
    private int sheets;

    CsvSheetWriter(OutputStream out, boolean decimalComma) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.csv = new CsvWriter(this.out, decimalComma ? ';' : ',');
        this.decimalComma = decimalComma;
    }

    @Override
    public void sheet(String name, List<Heading> headings) {
        sheets++;
        row(headings.stream().map(heading -> SheetCell.of(heading.text())).toList());
    }

    @Override
    public void row(List<SheetCell> cells, Rank rank) {
        if (sheets == 1) {
            csv.row(cells.stream().map(this::spelled).toList());
        }
    }

    @Override
    public void close() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String spelled(SheetCell cell) {
        if (cell.number() == null) {
            return FormulaGuard.guard(cell.text());
        }
        String number = Numbers.unmistakable(cell.text());
        return decimalComma ? number.replace('.', ',') : number;
    }
}
