package org.canopy.formats.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as files. What looks like a plain number becomes one, as in a spreadsheet. A sheet whose name starts with a dot is hidden. */
final class Workbooks {
    private Workbooks() {}

    static byte[] csv(List<List<String>> rows, String delimiter) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\r\n"))
                .getBytes(UTF_8);
    }

    static byte[] xlsx(Map<String, List<List<String>>> sheets) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "Test", null)) {
            sheets.forEach((name, rows) -> {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.setVisibilityState(name.startsWith(".") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        String text = rows.get(row).get(column);
                        if (isNumber(text)) {
                            sheet.value(row, column, new BigDecimal(text));
                        } else {
                            sheet.value(row, column, text.replace("\r", "_x000D_"));
                        }
                    }
                }
            });
        }
        return file.toByteArray();
    }

    static byte[] xls(Map<String, List<List<String>>> sheets) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            sheets.forEach((name, rows) -> {
                var sheet = workbook.createSheet(name);
                workbook.setSheetHidden(workbook.getSheetIndex(name), name.startsWith("."));
                for (List<String> texts : rows) {
                    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    for (String text : texts) {
                        var cell = row.createCell(row.getPhysicalNumberOfCells());
                        if (isNumber(text)) {
                            cell.setCellValue(Double.parseDouble(text));
                        } else {
                            cell.setCellValue(text);
                        }
                    }
                }
            });
            workbook.write(file);
        }
        return file.toByteArray();
    }

    static List<List<String>> table(String... lines) {
        return Stream.of(lines).map(line -> List.of(line.split(",", -1))).toList();
    }

    private static boolean isNumber(String text) {
        return text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?");
    }
}
