package org.canopy.formats.sheet;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.jspecify.annotations.Nullable;

/** The cells of a workbook of Excel 97 to 2003. It reads record by record, since POI's model of a workbook is far larger. */
final class XlsReader {
    /** Of those that are filled. They are all held in memory. */
    private static final int MOST_CELLS = 1_000_000;

    private static final int COLUMNS = 256;

    private final List<BoundSheetRecord> names = new ArrayList<>();
    private final List<SortedMap<Integer, List<SheetCell>>> sheets = new ArrayList<>();
    private final Map<Integer, List<Merge>> merges = new HashMap<>();
    private final List<Integer> formatIds = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private SSTRecord sharedTexts = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;
    private boolean since1904;
    private int depth;
    private int cells;
    private int rows;

    private XlsReader() {}

    static List<Sheet.Tab> tabsOf(byte[] content) {
        return FormatException.unless("sheet.old-or-locked", () -> {
            XlsReader reader = new XlsReader();
            try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(content));
                    InputStream workbook =
                            file.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(file.getRoot()))) {
                RecordFactoryInputStream records = new RecordFactoryInputStream(workbook, false);
                Stream.generate(records::nextRecord).takeWhile(Objects::nonNull).forEach(reader::take);
            }
            return reader.tabs();
        });
    }

    private List<Sheet.Tab> tabs() {
        BoundSheetRecord[] inFile = BoundSheetRecord.orderByBofPosition(names);
        return IntStream.range(0, inFile.length)
                .mapToObj(index -> tab(inFile[index], sheets.get(index), merges.getOrDefault(index, List.of())))
                .toList();
    }

    private static Sheet.Tab tab(BoundSheetRecord name, SortedMap<Integer, List<SheetCell>> rows, List<Merge> merges) {
        return new Sheet.Tab(
                name.getSheetname(),
                name.isHidden() || name.isVeryHidden(),
                List.of(new Sheet.Grid(
                        () -> rows.entrySet().stream().map(row -> new SheetRow(row.getKey() + 1, row.getValue())),
                        false,
                        false)),
                () -> merges);
    }

    private void take(Object record) {
        if (record instanceof BOFRecord start) {
            // A chart within a sheet begins and ends like a sheet.
            if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
                sheets.add(new TreeMap<>());
            }
        } else if (record instanceof EOFRecord) {
            depth--;
        } else if (record instanceof BoundSheetRecord name) {
            names.add(name);
        } else if (record instanceof SSTRecord texts) {
            sharedTexts = texts;
        } else if (record instanceof FormatRecord format) {
            formats.put(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            formatIds.add((int) style.getFormatIndex());
        } else if (record instanceof DateWindow1904Record window) {
            since1904 = window.getWindowing() == 1;
        } else if (record instanceof MergeCellsRecord areas) {
            IntStream.range(0, areas.getNumAreas())
                    .mapToObj(areas::getAreaAt)
                    .map(area -> new Merge(area.getFirstColumn(), area.getFirstRow() + 1, area.getLastRow() + 1))
                    .forEach(merges.computeIfAbsent(sheets.size() - 1, first -> new ArrayList<>())::add);
        } else if (record instanceof StringRecord result && awaitingText != null) {
            put(awaitingText, SheetCell.of(result.getString()));
        } else if (record instanceof CellValueRecordInterface cell && depth == 1) {
            put(cell, valueOf(cell));
        }
    }

    private SheetCell valueOf(CellValueRecordInterface cell) {
        if (cell instanceof LabelSSTRecord shared) {
            return SheetCell.of(sharedTexts.getString(shared.getSSTIndex()).getString());
        } else if (cell instanceof LabelRecord label) {
            return SheetCell.of(label.getValue());
        } else if (cell instanceof NumberRecord number) {
            return number(cell, number.getValue(), false);
        } else if (cell instanceof BoolErrRecord other) {
            return other.isError()
                    ? error(other.getErrorValue())
                    : SheetCell.of(String.valueOf(other.getBooleanValue()));
        } else if (cell instanceof FormulaRecord formula) {
            awaitingText = formula;
            return switch (formula.getCachedResultType()) {
                case NUMERIC -> number(cell, formula.getValue(), true);
                case BOOLEAN -> SheetCell.of(String.valueOf(formula.getCachedBooleanValue()));
                case ERROR -> error(formula.getCachedErrorValue());
                default -> SheetCell.EMPTY;
            };
        }
        return SheetCell.EMPTY;
    }

    private SheetCell number(CellValueRecordInterface cell, double value, boolean calculated) {
        int formatId = cell.getXFIndex() < formatIds.size() ? formatIds.get(cell.getXFIndex()) : 0;
        return ShownNumber.cell(
                ShownNumber.digitsOf(value, calculated),
                formatId,
                formats.getOrDefault(formatId, ""),
                () -> DateUtil.getLocalDateTime(value, since1904));
    }

    private static SheetCell error(int code) {
        return new SheetCell(FormulaError.forInt(code).getString(), null, true);
    }

    private void put(CellValueRecordInterface place, SheetCell cell) {
        if (cell.isBlank() || place.getColumn() >= COLUMNS) {
            return;
        }
        List<SheetCell> row = sheets.get(sheets.size() - 1).computeIfAbsent(place.getRow(), first -> new ArrayList<>());
        if (++cells > MOST_CELLS) {
            throw new FormatException(0, Phrase.of("sheet.too-many-cells", MOST_CELLS));
        } else if (row.isEmpty() && ++rows > Sheet.MOST_ROWS) {
            throw new FormatException(0, Phrase.of("sheet.too-many-rows", Sheet.MOST_ROWS));
        }
        row.addAll(Collections.nCopies(Math.max(0, place.getColumn() + 1 - row.size()), SheetCell.EMPTY));
        row.set(place.getColumn(), cell);
    }
}
