package org.canopy.formats.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsTest {
    private static final List<String> KNOWN = List.of("code", "text");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Code,Text\n007,\"a, b\"\n",
                "Connectors, as of May\n\nCode;Text\r\n;\r\n007;a, b\r\n",
                "sep=|\nCode|Text\n007|a, b",
                "\uFEFF Code \t Text \r007\ta, b\r"
            })
    void howACsvFileWasSavedMakesNoDifference(String text) {
        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
            Sheet sheet = read(text.getBytes(charset));

            assertThat(sheet.headings()).containsExactly("Code", "Text");
            assertThat(sheet.rows().map(SheetRow::texts)).containsExactly(List.of("007", "a, b"));
        }
    }

    @Test
    void aSingleColumnKeepsItsDelimitersOutOfTheWay() {
        assertThat(read("Code\nX1\n\"X,2\"\n".getBytes(UTF_8)).rows().map(SheetRow::texts))
                .containsExactly(List.of("X1"), List.of("X,2"));
    }

    @Test
    void whatIsWrittenIsReadBackInEveryFormat() {
        List<SheetCell> texts = Stream.of(
                        "=1+1", "'=x", "-5", "@a", "007", " a ", "a\nb", "_x0041_", "\u0001", "\"", "水🚒")
                .map(SheetCell::of)
                .toList();
        List<BigDecimal> numbers = Stream.of("1.125", "-0.001953125", "18446744073709551615", "2.7E+4161", "1E+3")
                .map(BigDecimal::new)
                .toList();
        for (Function<OutputStream, SheetWriter> format : List.<Function<OutputStream, SheetWriter>>of(
                SheetWriter::xlsx,
                out -> SheetWriter.csv(out, Locale.ENGLISH),
                out -> SheetWriter.csv(out, Locale.GERMAN))) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            try (SheetWriter out = format.apply(file)) {
                out.sheet("All", KNOWN.stream().map(SheetWriter.Heading::of).toList());
                IntStream.range(0, texts.size())
                        .forEach(row ->
                                out.row(List.of(texts.get(row), SheetCell.of(numbers.get(row % numbers.size())))));
            }
            Sheet sheet = read(file.toByteArray());
            Numbers reader = sheet.numbers(Set.of(), new Warnings());

            assertThat(sheet.rows().map(row -> row.cell(0))).containsExactlyElementsOf(texts);
            assertThat(sheet.rows().limit(numbers.size()).map(row -> reader.decimal(sheet.cell(row, 1))))
                    .containsExactlyElementsOf(numbers);
        }
    }

    @Test
    void aCellIsWhatTheSpreadsheetShows() throws IOException {
        Sheet sheet = read(workbook(cells -> {
            List<String> formats = List.of("0000000", "000\\-000", "0.00", "dd.mm.yyyy", "General", "0.0 \"ms\"");
            List<String> values = List.of("4711", "4711", "1.1", "46377", "0.10000000000000001", "2.5");
            for (int column = 0; column < formats.size(); column++) {
                cells.value(1, column, new BigDecimal(values.get(column)));
                cells.style(1, column).format(formats.get(column)).set();
            }
            cells.formula(2, 1, "A1/0");
        }));
        List<SheetRow> rows = sheet.rows().toList();

        assertThat(rows.get(0).texts()).containsExactly("0004711", "004-711", "1.10", "2026-12-21", "0.1", "2.5");
        assertThatThrownBy(() -> sheet.cell(rows.get(1), 1))
                .hasMessageContaining("Text (B3): the formula has no result");
    }

    @Test
    void aFormulaGivesWhatTheSpreadsheetShowsAndADateMayBeInIsoForm() throws IOException {
        Sheet sheet = read(withCells("""
        <c t="str"><f>IF(A1&gt;0,"","x")</f><v></v></c><c t="str"><f t="shared" ref="B2:C2" si="0">""</f><v/></c>\
        <c t="str"><f t="shared" si="0"/><v/></c><c><f>(2^10-1)*0.1</f><v>102.30000000000001</v></c>\
        <c><v>102.30000000000001</v></c><c><f>2^-22</f><v>2.384185791015625E-7</v></c><c><f>1/3</f><v>0.33333333333333331</v></c>\
        <c t="d"><v>2026-12-21T00:00:00Z</v></c><c><f>1+1</f><v></v></c>"""));

        SheetRow row = sheet.rows().findFirst().orElseThrow();

        assertThat(row.texts()).startsWith("", "", "", "102.3", "102.3");
        assertThat(row.cell(5).number()).isEqualByComparingTo("2.384185791015625E-7");
        assertThat(row.texts()).endsWith("0.333333333333333", "2026-12-21", "=1+1");
        assertThat(row.cells()).filteredOn(SheetCell::broken).hasSize(1);
    }

    @Test
    void anOldWorkbookIsReadLikeANewOne() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            var cells = workbook.createSheet();
            cells.createRow(0).createCell(0).setCellValue("Code");
            var row = cells.createRow(2);
            List<String> formulas = List.of("(2^10-1)*0.1", "\"\"", "\"a\"&\"b\"", "1/0", "4711", "46377");
            formulas.forEach(
                    formula -> row.createCell(formulas.indexOf(formula)).setCellFormula(formula));
            Map.of(4, "000000", 5, "dd.mm.yyyy").forEach((column, format) -> {
                var style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(format));
                row.getCell(column).setCellStyle(style);
            });
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(file);
        }

        assertThat(read(file.toByteArray()).rows())
                .extracting(SheetRow::line, SheetRow::texts)
                .containsExactly(tuple(3, List.of("102.3", "", "ab", "#DIV/0!", "004711", "2026-12-21")));
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            byte[] damaged = file.toByteArray();
            random.ints(4, 8, damaged.length).forEach(index -> damaged[index] = (byte) random.nextInt());
            assertThat(catchThrowable(() -> read(damaged).size()))
                    .satisfiesAnyOf(
                            fault -> assertThat(fault).isNull(),
                            fault -> assertThat(fault).isInstanceOf(FormatException.class));
        }
    }

    @Test
    void aSheetMayClaimAllColumnsButNotForEveryRow() throws IOException {
        String wide = "<c t=\"inlineStr\"><is><t>A</t></is></c><c r=\"XFC2\" s=\"0\"/>";

        assertThat(read(withCells(wide)).rows().map(SheetRow::texts)).containsExactly(List.of("A"));
        assertThatThrownBy(() -> read(withCells((wide + "</row><row r=\"3\">").repeat(3_000)))
                        .size())
                .hasMessageContaining("cells");
    }

    @Test
    void aRowWhoseCellsHaveSlippedIsRefused() {
        Sheet sheet = read("Code,Text\nA,0,5\n".getBytes(UTF_8));

        assertThat(sheet.rows().flatMap(row -> sheet.slip(row, new Warnings()).stream()))
                .singleElement()
                .asString()
                .startsWith("The row has 3 cells");
    }

    @Test
    void whatIsPastALimitOrNoWorkbookIsRefused() throws IOException {
        byte[] whole = workbook(cells -> cells.value(1, 0, "A"));

        assertThatThrownBy(() -> read(("Code\n" + "A\n".repeat(Sheet.MOST_ROWS + 1)).getBytes(UTF_8))
                        .size())
                .hasMessageContaining("more than 250000 rows");
        assertThatThrownBy(() -> read(bomb("xl/media/a.bin", 501))).hasMessageContaining("more than 500 MB");
        assertThatThrownBy(() -> read(bomb("xl/sharedStrings.xml", 70))).hasMessageContaining("16 MB");
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("cut off or damaged");
        assertThatThrownBy(() -> read(Zip.pack(List.of(new NamedFile("a.csv", new byte[1])))))
                .hasMessageContaining("Save it as xlsx");
        assertThatThrownBy(() -> read("\320\317\21\340".getBytes(ISO_8859_1)))
                .hasMessageContaining("This Office file is damaged");
    }

    private static Sheet read(byte[] content) {
        return Sheets.read(
                        content,
                        null,
                        headings -> (int) headings.stream()
                                .map(Sheet::gist)
                                .filter(KNOWN::contains)
                                .count(),
                        new Warnings())
                .get(0);
    }

    private static byte[] workbook(Consumer<Worksheet> fill) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "Test", null)) {
            Worksheet cells = workbook.newWorksheet("Sheet1");
            cells.value(0, 0, "Code");
            cells.value(0, 1, "Text");
            fill.accept(cells);
        }
        return file.toByteArray();
    }

    /** A workbook whose second row has this XML. */
    private static byte[] withCells(String xml) throws IOException {
        List<NamedFile> parts = new ArrayList<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook(cells -> {})).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                parts.add(new NamedFile(
                        part.getName(),
                        new String(zip.getInputStream(part).readAllBytes(), UTF_8)
                                .replace("</sheetData>", "<row r=\"2\">" + xml + "</row></sheetData>")
                                .getBytes(UTF_8)));
            }
        }
        return Zip.pack(parts);
    }

    private static byte[] bomb(String part, int megabytes) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry(part));
            byte[] zeros = new byte[1 << 20];
            for (int written = 0; written < megabytes; written++) {
                zip.write(zeros);
            }
        }
        return file.toByteArray();
    }
}
